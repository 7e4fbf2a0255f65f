package dev.rotamaton.format.sheet.date;

import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * All that a cell can say of a day. "Mar 2" is both a date and a Tuesday, until its neighbours decide.
 *
 * @param weekday a word that is a weekday in some language, or empty
 * @param number of the day, or beside a weekday perhaps of the week; or {@link #NO_NUMBER}
 * @param counted whether it is written like "Day 3", and so is no day of a month
 * @param span how many days it stands for: five for "Mon-Fri"
 * @param remark what follows, such as a time or the name of a holiday
 * @param ends the first and the last date, if it is a range of them
 */
public record DayLabel(
        @Nullable WrittenDate date,
        String weekday,
        int number,
        boolean counted,
        int span,
        String remark,
        List<String> ends) {
    public DayLabel(@Nullable WrittenDate date, String weekday, int number, boolean counted, int span, String remark) {
        this(date, weekday, number, counted, span, remark, List.of());
    }

    public static final int NO_NUMBER = -1;
    public static final DayLabel NONE = new DayLabel(null, "", NO_NUMBER, false, 1, "");

    private static final Set<String> FOR_DAY =
            Words.listed("day, tag, jour, dia, giorno, dag, den, dzien, hari, gun, ngay, день");
    private static final int MOST_CUTS = 4;
    private static final String NUMBER = "(?<number>\\d{1,4})(?:\\.0?|st|nd|rd|th|er|日|일|号)?";
    private static final String WORD = "\\(?(?<word>\\p{L}+(?:-feira)?)\\.?\\)?";
    private static final Pattern BARE = Pattern.compile(NUMBER);
    private static final Pattern WORD_FIRST = Pattern.compile(WORD + "[-,_ ]*" + NUMBER);
    private static final Pattern NUMBER_FIRST = Pattern.compile("(?:w(?:eek|k)? ?)?" + NUMBER + "[-,_ ]*" + WORD);
    private static final Pattern WEEKDAYS =
            Pattern.compile("(\\p{L}+)\\.?(?: ?[-/&] ?| (?:to|bis|au?|al|tot|t/m) )(\\p{L}+)\\.?");
    private static final Pattern TIMED =
            Pattern.compile("(.*[\\d)])[t, ]+(\\d\\d?:\\d\\d)(?::[\\d.]+)?( ?[ap]m)?(?:z|[+-]\\d\\d:?\\d\\d| ?[-~〜])?");
    private static final Pattern AND_HOLIDAYS = Pattern.compile(
            "(?<=\\p{L}{2})\\.?(?: ?[/&+,] ?| (?:and|und|et|y|e) )(?:[bp]h|(?:bank |public )?hol(?:iday)?s?|feiertage?|(?:jours? )?feries?|festiv(?:os?|i)|feriados?)\\.?$|(?<=[土日])・?祝日?$");
    private static final Pattern LAST_REMARK =
            Pattern.compile("(.*[^-_ ])(?:[-_ ]*\\([^(]*\\)|[-_ ]+[^-_ \\d]+|(?: - | ?\\| ?).+|\\*+)");

    /** Vietnamese and Portuguese count their weekdays from Sunday. Without its accents, Monday would be Thursday the 2nd. */
    private static final Pattern COUNTED_WEEKDAY =
            Pattern.compile("(?iu)thứ ?([2-7])(?!\\d)|([2-6])\\.?ª(?:[- ]feira)?(?! ?\\p{L})|chủ nhật");

    /** As forms and programs head their columns: "Availability [Monday]", "shift_mon". */
    private static final Pattern LAST_WEEKDAY = Pattern.compile("(\\D+?)(?: ?\\[|_|: )(\\p{L}{3,})]?");

    /** Far likelier a range of figures or hours than a date. */
    private static final Pattern RANGE = Pattern.compile("\\d- ?\\d+|\\d+- ?\\d");

    public static DayLabel of(Content content) {
        if (content.isBlank()
                || content.text().length() > WrittenDate.LONGEST
                || (content.kind() == Content.Kind.NUMBER && content.text().contains("."))) {
            return NONE;
        }
        String written = Words.plain(spelt(content.text()));
        Matcher holidays = AND_HOLIDAYS.matcher(written);
        String text = holidays.find() && whole(written.substring(0, holidays.start())).date == null
                ? written.substring(0, holidays.start())
                : written;
        DayLabel label = whole(text);
        Matcher parts = TIMED.matcher(text);
        if (label.isNone() && parts.matches() && !whole(parts.group(1)).isNone()) {
            return whole(parts.group(1)).remarked(parts.group(2) + Objects.toString(parts.group(3), ""));
        }
        if (label.isNone()
                && parts.usePattern(LAST_WEEKDAY).reset(text).matches()
                && whole(parts.group(2)).span == 1
                && !parts.group(1).matches(".*(?:total|count|num|max|min).*")) {
            label = whole(parts.group(2)).remarked(parts.group(1));
        }
        String rest = text;
        for (int cut = 0;
                cut < MOST_CUTS
                        && label.isNone()
                        && parts.usePattern(LAST_REMARK).reset(rest).matches();
                cut++) {
            rest = parts.group(1);
            label = whole(rest)
                    .remarked(text.substring(rest.length()).replaceAll("^[-_ (]+|\\)$", ""), text.endsWith(")"));
        }
        boolean single = label.date != null && label.remark.isEmpty();
        return single
                ? label
                : new DayLabel(
                        label.date,
                        label.weekday,
                        label.number,
                        label.counted,
                        label.span,
                        label.remark,
                        DayListParser.ends(text));
    }

    private static String spelt(String text) {
        Matcher counted = COUNTED_WEEKDAY.matcher(text);
        if (!counted.lookingAt()) {
            return text;
        }
        int number = Integer.parseInt(Objects.toString(counted.group(1), Objects.toString(counted.group(2), "8")));
        Locale language = Locale.forLanguageTag(counted.group(2) == null ? "vi" : "pt");
        return Words.letters(DayOfWeek.of(number - 1).getDisplayName(TextStyle.FULL, language))
                + text.substring(counted.end());
    }

    public boolean isNone() {
        return date == null && weekday.isEmpty() && number == NO_NUMBER;
    }

    /** Of a range, that of its first day. */
    public DayLabel atStart() {
        return ends.isEmpty()
                ? this
                : new DayLabel(WrittenDate.parse(ends.get(0)).orElse(null), "", NO_NUMBER, false, 1, "", ends);
    }

    /** Whether it names a day by itself, with no others around it. */
    public boolean isPlainlyDay() {
        return date != null
                || counted
                || (number == NO_NUMBER
                        && !CalendarWords.weekdays(weekday).isEmpty()
                        && (weekday.length() > 2 || Words.isDense(weekday)));
    }

    public boolean isNumber() {
        return date == null && weekday.isEmpty() && number != NO_NUMBER;
    }

    /** Only a date or an unmistakable weekday stays one with more text after it, and a number with words in brackets. */
    private DayLabel remarked(String text) {
        return remarked(text, false);
    }

    private DayLabel remarked(String text, boolean bracketed) {
        boolean plain = date != null
                || counted
                || (isNumber() && text.length() > 2 && text.chars().noneMatch(Character::isDigit) && bracketed)
                || (weekday.length() > 2 && !CalendarWords.weekdays(weekday).isEmpty());
        return plain ? new DayLabel(date, weekday, number, counted, span, text) : NONE;
    }

    private static DayLabel whole(String text) {
        Matcher parts = BARE.matcher(text);
        if (parts.matches()) {
            return new DayLabel(null, "", Integer.parseInt(parts.group("number")), false, 1, "");
        }
        WrittenDate date = RANGE.matcher(text).matches()
                ? null
                : WrittenDate.parse(text)
                        .filter(read -> read.year() != null || Math.max(read.first(), read.second()) < 40)
                        .orElse(null);
        if (CalendarWords.weekdayBits(text).length > 0) {
            return new DayLabel(date, text, NO_NUMBER, false, 1, "");
        }
        if (parts.usePattern(WORD_FIRST).matches()
                || parts.usePattern(NUMBER_FIRST).matches()) {
            String word = parts.group("word");
            int number = Integer.parseInt(parts.group("number"));
            boolean isDay = text.equals("d" + number) || FOR_DAY.contains(word);
            if (isDay || CalendarWords.weekdayBits(word).length > 0) {
                return new DayLabel(isDay ? null : date, isDay ? "" : word, number, isDay, 1, "");
            }
        }
        return date == null
                ? spanning(text.replaceFirst("^(?:weekdays?|平日)$", "mon-fri")
                        .replaceFirst("^(?:weekends?|土・?日)$", "sat-sun"))
                : new DayLabel(date, "", NO_NUMBER, false, 1, "");
    }

    private static DayLabel spanning(String text) {
        Matcher ends = WEEKDAYS.matcher(text);
        if (!ends.matches()
                || CalendarWords.weekdays(ends.group(1)).isEmpty()
                || CalendarWords.weekdays(ends.group(2)).isEmpty()) {
            return NONE;
        }
        List<DayOfWeek> days = CalendarWords.inOneLanguage(List.of(ends.group(1), ends.group(2)));
        int span = Math.floorMod(days.get(1).getValue() - days.get(0).getValue(), Period.WEEK) + 1;
        return new DayLabel(null, ends.group(1), NO_NUMBER, false, span, "");
    }
}
