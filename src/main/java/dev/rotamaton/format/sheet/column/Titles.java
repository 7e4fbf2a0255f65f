package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.DateOrder;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the lines above a table, and the name of its sheet, say of its dates. */
public final class Titles {
    private static final int LONGEST = 300;
    private static final int MOST_WORDS_OF_A_DATE = 5;
    /** What to add to each group of {@link #YEAR}: a full year, Japan's, one of two digits, Taiwan's and Thailand's. */
    private static final List<Integer> ERAS = List.of(0, 2018, 2000, 1911, -543);

    private static final Pattern YEAR = Pattern.compile(
            "(?<!\\d:?)(20\\d\\d)(?![\\d:])|令和 ?(\\d\\d?) ?年|\\b\\p{L}{3,9}[-'](\\d\\d)$|(?<!\\d)(1[0-2]\\d) ?年|(?<!\\d)(25[5-9]\\d)(?!\\d)");
    private static final Pattern SHORT_DATE = Pattern.compile("\\d\\d?([/.])\\d\\d?\\1[1-4]\\d");
    /** Words such as "du" are months in some language. */
    private static final Pattern TOO_SHORT = Pattern.compile("\\d+ ?[a-z]{1,2}(?<!st|nd|rd|th)|[a-z]{1,2} ?\\d+");

    private static final Pattern MONTH_IN_DIGITS = Pattern.compile(
            "(\\d\\d?) ?[月월](?! ?\\d\\d? ?[日일])|(?<![\\d./-])(?:20\\d\\d[-/._](\\d\\d?)(?![./-]?\\d)|(\\d\\d?)[-/._]20\\d\\d)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "[ :()~〜]+|(?<=日)-?|(?<![\\d ])(?=20\\d\\d年)|(?<=\\d{4}|[./]\\d\\d|\\.)-(?=\\d\\d?[./])|(?<= \\d|^\\d| \\d\\d|^\\d\\d)\\.?-(?=\\d\\d?[ .,])");

    private static final Pattern COMMENT = Pattern.compile("(?s)# .*|\\p{Punct}{3,}");

    private final List<String> texts;
    private final SheetOptions options;

    /** The nearest line comes first. */
    public Titles(List<String> lines, SheetOptions options) {
        this.texts = lines.stream()
                .limit(Table.HEAD)
                .map(text -> Words.plain(text.substring(0, Math.min(LONGEST, text.length()))))
                .toList();
        this.options = options;
    }

    public static boolean isComment(TableLine line) {
        return !line.isColumn()
                && line.width() == 1
                && COMMENT.matcher(line.content(0).text()).matches();
    }

    public static String textOf(Stream<Content> line) {
        return line.filter(content -> !content.isBlank())
                .limit(Table.HEAD)
                .map(Content::text)
                .collect(Collectors.joining(" "));
    }

    public Optional<Integer> year() {
        return Optional.ofNullable(options.year())
                .or(() -> texts.stream().flatMap(text -> yearIn(text).stream()).findFirst())
                .or(() -> texts.stream()
                        .flatMap(BETWEEN_WORDS::splitAsStream)
                        .filter(SHORT_DATE.asMatchPredicate())
                        .flatMap(word -> WrittenDate.parse(word).stream())
                        .flatMap(date -> Stream.ofNullable(date.year()))
                        .findFirst());
    }

    /** Those that stand beside their year come first. A month within a full date is left to {@link #dates}. */
    public List<YearMonth> months() {
        Stream<YearMonth> withYear = texts.stream()
                .flatMap(text -> yearIn(text).stream()
                        .flatMap(year -> monthsIn(text)
                                .map(month -> YearMonth.of(Objects.requireNonNullElse(options.year(), year), month))));
        Stream<YearMonth> apart = year().stream()
                .flatMap(year -> texts.stream()
                        .filter(text -> yearIn(text).isEmpty())
                        .flatMap(Titles::monthsIn)
                        .map(month -> YearMonth.of(year, month)));
        return Stream.concat(withYear, apart).distinct().toList();
    }

    /** In every order of day and month that is possible. */
    public List<LocalDate> dates() {
        Set<LocalDate> dates = new LinkedHashSet<>();
        for (String text : texts) {
            List<String> words = List.of(BETWEEN_WORDS.split(text));
            for (int from = 0; from < words.size(); from++) {
                for (int to = Math.min(words.size(), from + MOST_WORDS_OF_A_DATE); to > from; to--) {
                    Optional<WrittenDate> date = Optional.of(String.join(" ", words.subList(from, to)))
                            .filter(TOO_SHORT.asMatchPredicate().negate())
                            .flatMap(WrittenDate::parse);
                    if (date.isPresent()
                            && (date.get().weekdays().isEmpty()
                                    || !readings(date.get()).isEmpty())) {
                        dates.addAll(readings(date.get()));
                        from = to - 1;
                    }
                }
            }
        }
        return List.copyOf(dates);
    }

    private List<LocalDate> readings(WrittenDate date) {
        Optional<Integer> year = Optional.ofNullable(date.year())
                .or(() -> date.style() == WrittenDate.Style.CERTAIN || options.year() != null
                        ? year()
                        : Optional.empty());
        return Stream.of(DateOrder.values())
                .filter(order -> options.dateOrder() == null
                        ? order == DateOrder.DMY || date.style() == WrittenDate.Style.OPEN
                        : order == options.dateOrder())
                .flatMap(
                        order -> year
                                .filter(known -> known >= SheetOptions.FIRST_YEAR)
                                .flatMap(known -> date.in(order, known))
                                .stream())
                .toList();
    }

    static Optional<Integer> yearIn(String text) {
        return YEAR.matcher(text)
                .results()
                .filter(found -> found.group(3) == null
                        || CalendarWords.isPlainlyMonth(Words.of(found.group()).get(0)))
                .findFirst()
                .flatMap(found -> IntStream.rangeClosed(1, ERAS.size())
                        .filter(group -> found.group(group) != null)
                        .boxed()
                        .findFirst()
                        .map(group -> ERAS.get(group - 1) + Integer.parseInt(found.group(group))));
    }

    static Stream<Integer> monthsIn(String text) {
        List<Integer> months = new ArrayList<>();
        MONTH_IN_DIGITS
                .matcher(text)
                .results()
                .forEach(found -> IntStream.rangeClosed(1, 3)
                        .mapToObj(found::group)
                        .filter(Objects::nonNull)
                        .map(Integer::valueOf)
                        .forEach(months::add));
        List<String> words = Words.of(text);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String next = i + 1 < words.size() ? words.get(i + 1) : "";
            boolean inDate = Pattern.compile(
                            "(?<!(?:ward|station|unit|team) )\\b\\d\\d?(?:\\.|st|nd|rd|th)? (?:of |de )?"
                                    + Pattern.quote(word) + "|" + Pattern.quote(word) + "\\.? \\d\\d?\\b")
                    .matcher(text)
                    .find();
            if (CalendarWords.isPlainlyMonth(word) && !inDate) {
                months.add(CalendarWords.month(word));
            } else if (!Words.isDense(word) && CalendarWords.isWordForMonth(word) && next.matches("[0-9]{1,2}")) {
                months.add(Integer.valueOf(next));
            }
        }
        return months.stream().filter(month -> month >= 1 && month <= 12);
    }
}
