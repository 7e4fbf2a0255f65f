package dev.rotamaton.format.sheet.date;

import dev.rotamaton.format.sheet.text.Words;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of weekdays and months in the languages of the JDK, in full or cut short, as {@link Words#letters}. */
public final class CalendarWords {
    /** These come first where a word has two meanings, and only their words count without a run of others. */
    private static final List<Locale> COMMON = Stream.of(
                    "en", "de", "nl", "fr", "es", "it", "pt", "sv", "da", "nb", "de-AT")
            .map(Locale::forLanguageTag)
            .toList();

    private static final List<Locale> LANGUAGES = Stream.concat(
                    COMMON.stream(),
                    Stream.of(Locale.getAvailableLocales())
                            .filter(locale -> locale.getCountry().isEmpty()
                                    && locale.getLanguage().length() == 2)
                            .sorted(Comparator.comparing((Locale locale) ->
                                            locale.getLanguage().equals("hr"))
                                    .thenComparing(Locale::toLanguageTag)))
            .distinct()
            .toList();

    public static final Set<String> FOR_WEEK = Set.of(
            "week",
            "wk",
            "woche",
            "kw",
            "semana",
            "semaine",
            "settimana",
            "vecka",
            "uke",
            "uge",
            "viikko",
            "tyden",
            "tydzien");

    /** Words of their own that happen to begin a weekday. */
    private static final Set<String> NO_WEEKDAYS = Set.of("frei", "vrij");

    private static final byte[] NO_WEEKDAY = new byte[0];

    /** For each language, a bit for each weekday that the word can mean, from Monday. */
    private static final Map<String, byte[]> WEEKDAYS = new HashMap<>();

    private static final Map<String, DayOfWeek> WEEKDAYS_IN_FULL = new HashMap<>();
    private static final Map<String, Set<Integer>> COMMON_MONTHS = new HashMap<>(Map.of("mrz", Set.of(3)));
    private static final Map<String, Set<Integer>> OTHER_MONTHS = new HashMap<>();
    private static final Set<String> MONTHS_IN_FULL = new HashSet<>();
    private static final Set<String> FOR_MONTH = new HashSet<>();

    static {
        for (int language = 0; language < LANGUAGES.size(); language++) {
            Locale locale = LANGUAGES.get(language);
            for (DayOfWeek day : DayOfWeek.values()) {
                addWeekday(day, language);
            }
            for (Month month : Month.values()) {
                addMonth(month, language);
            }
            FOR_MONTH.add(Words.letters(ChronoField.MONTH_OF_YEAR.getDisplayName(locale)));
        }
    }

    private CalendarWords() {}

    public static int languages() {
        return LANGUAGES.size();
    }

    public static boolean isCommon(int language) {
        return language < COMMON.size();
    }

    /** For each language, a bit for each weekday that the word can mean; or no bytes if it is none in any. */
    public static byte[] weekdayBits(String word) {
        String letters = Words.letters(word);
        // A shift, far more often than a Tuesday cut short.
        if (letters.equals("dienst")) {
            return NO_WEEKDAY;
        }
        boolean plural = letters.equals("weds") || letters.endsWith("days");
        return WEEKDAYS.getOrDefault(plural ? letters.substring(0, letters.length() - 1) : letters, NO_WEEKDAY);
    }

    /** All that the word can mean by itself, the likeliest first: "ma" is Monday in Dutch and Tuesday in French. */
    public static List<DayOfWeek> weekdays(String word) {
        byte[] bits = word.length() > 1 && word.matches("[\\p{L}-]+") && !NO_WEEKDAYS.contains(word)
                ? weekdayBits(word)
                : NO_WEEKDAY;
        List<DayOfWeek> days = IntStream.range(0, Math.min(bits.length, COMMON.size()))
                .mapToObj(language -> days(bits[language]))
                .filter(meanings -> meanings.size() == 1)
                .map(meanings -> meanings.get(0))
                .distinct()
                .toList();
        return days.isEmpty() ? Stream.ofNullable(WEEKDAYS_IN_FULL.get(word)).toList() : days;
    }

    /** All that the word can mean beside a date. */
    public static List<DayOfWeek> weekdaysInAnyLanguage(String word) {
        List<DayOfWeek> common = word.length() > 2 ? weekdays(word) : List.of();
        int all = 0;
        for (byte bits : weekdayBits(word)) {
            all |= bits;
        }
        return common.isEmpty() ? days(all) : common;
    }

    /** Reads {@link #weekdays} in one language if there is one that has them all. */
    public static List<DayOfWeek> inOneLanguage(List<String> words) {
        List<byte[]> bits = words.stream().map(CalendarWords::weekdayBits).toList();
        return IntStream.range(0, LANGUAGES.size())
                .filter(language ->
                        bits.stream().allMatch(word -> word.length > 0 && Integer.bitCount(word[language]) == 1))
                .mapToObj(language ->
                        bits.stream().map(word -> days(word[language]).get(0)).toList())
                .findFirst()
                .orElseGet(
                        () -> words.stream().map(word -> weekdays(word).get(0)).toList());
    }

    /** From 1; or 0 if the word is no month, or could be two. */
    public static int month(String word) {
        Set<Integer> months = COMMON_MONTHS.getOrDefault(word, OTHER_MONTHS.getOrDefault(word, Set.of()));
        return months.size() == 1 ? months.iterator().next() : 0;
    }

    /** Whether the word names a month even among other words. */
    public static boolean isPlainlyMonth(String word) {
        return month(word) > 0 && (COMMON_MONTHS.containsKey(word) || MONTHS_IN_FULL.contains(word));
    }

    /** Whether the word is "month" in some language. */
    public static boolean isWordForMonth(String word) {
        return FOR_MONTH.contains(word);
    }

    private static List<DayOfWeek> days(int bits) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> (bits >> (day.getValue() - 1) & 1) != 0)
                .toList();
    }

    private static void addWeekday(DayOfWeek day, int language) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.NARROW)) {
            String name = Words.letters(day.getDisplayName(style, LANGUAGES.get(language)));
            if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
                continue;
            }
            if (style == TextStyle.FULL && (name.length() > 4 || Words.isDense(name))) {
                WEEKDAYS_IN_FULL.putIfAbsent(name, day);
            }
            for (int length = 1; length <= name.length(); length++) {
                byte[] bits = WEEKDAYS.computeIfAbsent(name.substring(0, length), unseen -> new byte[LANGUAGES.size()]);
                bits[language] = (byte) (bits[language] | 1 << (day.getValue() - 1));
            }
        }
    }

    private static void addMonth(Month month, int language) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
            String name = Words.letters(month.getDisplayName(style, LANGUAGES.get(language)));
            if (name.chars().anyMatch(Character::isDigit)) {
                continue;
            }
            // Croatian has the names of Polish and Czech, for other months.
            if (LANGUAGES.get(language).getLanguage().equals("hr") && OTHER_MONTHS.containsKey(name)) {
                continue;
            }
            if (style != TextStyle.SHORT) {
                MONTHS_IN_FULL.add(name);
            }
            boolean common = isCommon(language);
            for (int length = common ? 3 : name.length(); length <= name.length(); length++) {
                (common ? COMMON_MONTHS : OTHER_MONTHS)
                        .computeIfAbsent(name.substring(0, length), unseen -> new HashSet<>())
                        .add(month.getValue());
            }
        }
    }
}
