package dev.rotamaton.format.sheet;

import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Wording;
import dev.rotamaton.testing.Sheets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A random roster, and the ways in which a planner in some country might write it down. */
final class WrittenRoster {
    enum Form {
        PEOPLE_BY_DAYS,
        DAYS_BY_PEOPLE,
        SHIFTS_BY_DAYS,
        DAYS_BY_SHIFTS,
        LIST,
        STACKED,
        SIDE_BY_SIDE,
        SHEETS,
        TIMES,
        START_AND_END,
        DAY_SECTIONS,
        WALL_CALENDAR
    }

    private static final List<String> LOCALES = List.of(
            "en-GB", "en-US", "de", "fr", "es", "pt-BR", "it", "nl", "sv", "fi", "pl", "cs", "hu", "tr", "ru", "uk",
            "el", "id", "ja", "ko", "zh");
    private static final List<String> SHIFTS = List.of("E", "L", "N");
    private static final List<String> TIMES = List.of("06:00-14:00", "14:00-22:00", "22:00-06:00");

    final LocalDate start;
    final Map<String, List<String>> rows = new TreeMap<>();

    private final Random random;
    private final Locale locale;
    private final int days;
    private final int headerStyle;
    private final boolean withTotals;
    private final String corner;

    WrittenRoster(Random random) {
        this.random = random;
        this.locale = Locale.forLanguageTag(LOCALES.get(random.nextInt(LOCALES.size())));
        this.start = LocalDate.of(2026 + random.nextInt(3), 1 + random.nextInt(12), 1);
        this.days = start.lengthOfMonth();
        this.headerStyle = random.nextInt(6);
        this.withTotals = random.nextBoolean();
        this.corner = random.nextBoolean() ? "" : word();
        for (int people = 4 + random.nextInt(6); rows.size() < people; ) {
            rows.put(
                    word() + " " + word(),
                    random.ints(days, 0, 5)
                            .mapToObj(shift -> shift < 3 ? SHIFTS.get(shift) : "x")
                            .toList());
        }
    }

    /** The shifts by which times are read. */
    static SheetOptions options(Form form) {
        return form == Form.TIMES || form == Form.START_AND_END
                ? new SheetOptions(
                        IntStream.range(0, 3)
                                .mapToObj(shift -> new Shift(SHIFTS.get(shift), TIMES.get(shift), null, null, 0, null))
                                .toList(),
                        "x",
                        null,
                        null,
                        null,
                        null,
                        Corrections.NONE)
                : Sheets.NONE;
    }

    byte[] file(Form form) throws IOException {
        List<List<String>> lines = new ArrayList<>();
        switch (form) {
            case PEOPLE_BY_DAYS -> lines.addAll(ofPeople(0, days, List::of));
            case DAYS_BY_PEOPLE -> lines.addAll(transposed(ofPeople(0, days, List::of)));
            case SHIFTS_BY_DAYS -> lines.addAll(ofShifts());
            case DAYS_BY_SHIFTS -> lines.addAll(transposed(ofShifts()));
            case LIST -> lines.addAll(list());
            case TIMES ->
                lines.addAll(ofPeople(0, days, code -> List.of(times(code).replace("-", " - "))));
            case START_AND_END ->
                lines.addAll(ofPeople(
                        0,
                        days,
                        code -> code.isEmpty()
                                ? List.of("", "")
                                : List.of(times(code).split("-"))));
            case STACKED ->
                weeks().forEach(week -> {
                    lines.addAll(week);
                    lines.add(List.of());
                });
            case SIDE_BY_SIDE ->
                lines.addAll(transposed(weeks().stream()
                        .flatMap(week -> transposed(week).stream())
                        .toList()));
            case DAY_SECTIONS -> lines.addAll(sections());
            case WALL_CALENDAR -> lines.addAll(calendar());
            case SHEETS -> {
                return workbook();
            }
        }
        return csv(framed(
                lines,
                !Set.of(Form.TIMES, Form.START_AND_END, Form.DAY_SECTIONS).contains(form)));
    }

    /** In no language. */
    private String word() {
        return Wording.capitalised(random.ints(3, 0, 8)
                .mapToObj(List.of("ka", "ro", "mi", "zu", "be", "xo", "vi", "qa")::get)
                .collect(Collectors.joining()));
    }

    private static String times(String code) {
        return code.isEmpty() ? "" : TIMES.get(SHIFTS.indexOf(code));
    }

    private List<List<List<String>>> weeks() {
        return IntStream.range(0, 4)
                .mapToObj(week -> ofPeople(7 * week, week == 3 ? days : 7 * week + 7, List::of))
                .toList();
    }

    private List<String> labels(int day) {
        LocalDate date = start.plusDays(day);
        String number = Integer.toString(date.getDayOfMonth());
        Function<TextStyle, String> weekday = style -> date.getDayOfWeek().getDisplayName(style, locale);
        return switch (headerStyle) {
            case 0 -> List.of(written(date, FormatStyle.LONG));
            case 1 -> List.of(weekday.apply(TextStyle.FULL), written(date, FormatStyle.MEDIUM));
            case 2 -> List.of(number, weekday.apply(TextStyle.NARROW));
            case 3 -> List.of(weekday.apply(TextStyle.SHORT) + " " + number);
            case 4 -> List.of(weekday.apply(TextStyle.SHORT), number);
            default -> List.of(number);
        };
    }

    private String written(LocalDate date, FormatStyle style) {
        return DateTimeFormatter.ofLocalizedDate(style).withLocale(locale).format(date);
    }

    private List<List<String>> header(int from, int to, int width) {
        List<List<String>> lines = new ArrayList<>();
        for (int line = 0; line < labels(0).size(); line++) {
            List<String> cells = new ArrayList<>(List.of(line == 0 ? corner : ""));
            for (int day = from; day < to; day++) {
                cells.add(labels(day).get(line));
                cells.addAll(Collections.nCopies(width - 1, ""));
            }
            lines.add(cells);
        }
        return lines;
    }

    private List<List<String>> ofPeople(int from, int to, Function<String, List<String>> cellsOf) {
        int width = cellsOf.apply("E").size();
        List<List<String>> lines = header(from, to, width);
        rows.forEach((name, row) -> {
            List<String> cells = new ArrayList<>(List.of(name));
            row.subList(from, to).forEach(code -> cells.addAll(cellsOf.apply(code.equals("x") ? "" : code)));
            if (withTotals) {
                cells.add(Long.toString(8
                        * row.subList(from, to).stream()
                                .filter(SHIFTS::contains)
                                .count()));
            }
            lines.add(cells);
        });
        if (withTotals) {
            lines.get(0).add("Σ");
            SHIFTS.forEach(shift -> lines.add(Stream.concat(
                            Stream.of("Σ " + shift),
                            IntStream.range(from, to)
                                    .boxed()
                                    .flatMap(day -> Stream.of(
                                                    Integer.toString(
                                                            working(shift, day).size()),
                                                    "")
                                            .limit(width)))
                    .toList()));
        }
        return lines;
    }

    private List<String> working(String shift, int day) {
        return rows.keySet().stream()
                .filter(name -> rows.get(name).get(day).equals(shift))
                .toList();
    }

    private List<List<String>> ofShifts() {
        List<List<String>> lines = header(0, days, 1);
        String between = List.of(", ", " / ", "\n").get(random.nextInt(3));
        SHIFTS.forEach(shift -> lines.add(Stream.concat(
                        Stream.of(shift),
                        IntStream.range(0, days).mapToObj(day -> String.join(between, working(shift, day))))
                .toList()));
        return lines;
    }

    private List<List<String>> list() {
        List<List<String>> lines = new ArrayList<>(List.of(List.of(word(), word(), word())));
        rows.forEach((name, row) -> IntStream.range(0, days)
                .forEach(day ->
                        lines.add(List.of(written(start.plusDays(day), FormatStyle.MEDIUM), name, row.get(day)))));
        if (random.nextBoolean()) {
            Collections.shuffle(lines.subList(1, lines.size()), random);
        }
        List<List<String>> columns = new ArrayList<>(transposed(lines));
        Collections.shuffle(columns, random);
        return transposed(columns);
    }

    private List<List<String>> sections() {
        List<List<String>> lines = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            lines.add(List.of(written(start.plusDays(day), FormatStyle.LONG)));
            for (Map.Entry<String, List<String>> row : rows.entrySet()) {
                lines.add(List.of(row.getKey(), row.getValue().get(day)));
            }
        }
        return lines;
    }

    /** A line for each week, with the number of a day and who works what in one cell. */
    private List<List<String>> calendar() {
        List<String> cells =
                new ArrayList<>(Collections.nCopies(start.getDayOfWeek().getValue() - 1, ""));
        IntStream.range(0, days)
                .forEach(day -> cells.add((day + 1)
                        + SHIFTS.stream()
                                .filter(shift -> !working(shift, day).isEmpty())
                                .map(shift -> "\n" + shift + ": " + String.join(", ", working(shift, day)))
                                .collect(Collectors.joining())));
        List<List<String>> lines = new ArrayList<>();
        lines.add(Stream.of(DayOfWeek.values())
                .map(day -> day.getDisplayName(TextStyle.FULL, locale))
                .toList());
        for (int from = 0; from < cells.size(); from += 7) {
            lines.add(cells.subList(from, Math.min(from + 7, cells.size())));
        }
        return lines;
    }

    private List<List<String>> framed(List<List<String>> table, boolean mayExplain) {
        String month =
                switch (locale.getLanguage()) {
                    case "ja", "zh", "ko" -> written(start, FormatStyle.LONG).replaceFirst(" ?1[日일]$", "");
                    default -> DateTimeFormatter.ofPattern("LLLL yyyy", locale).format(start);
                };
        List<List<String>> lines = new ArrayList<>(List.of(List.of(word() + " – " + month)));
        lines.addAll(Collections.nCopies(random.nextInt(2), List.of()));
        lines.addAll(table);
        if (mayExplain && random.nextBoolean()) {
            lines.add(List.of());
            boolean inOneCell = random.nextBoolean();
            SHIFTS.forEach(shift ->
                    lines.add(inOneCell ? List.of(shift + " = " + word()) : List.of(shift, word(), times(shift))));
        }
        return lines;
    }

    private static List<List<String>> transposed(List<List<String>> lines) {
        int width = lines.stream().mapToInt(List::size).max().orElseThrow();
        return IntStream.range(0, width)
                .mapToObj(column -> lines.stream()
                        .map(line -> column < line.size() ? line.get(column) : "")
                        .toList())
                .toList();
    }

    private byte[] csv(List<List<String>> lines) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(",;\t".charAt(random.nextInt(3)))
                .get();
        return lines.stream()
                .map(line -> format.format(line.toArray()))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private byte[] workbook() throws IOException {
        var file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", null)) {
            int number = 0;
            for (List<List<String>> week : weeks()) {
                Worksheet sheet = book.newWorksheet(word() + ++number);
                List<List<String>> lines = framed(week, true);
                for (int row = 0; row < lines.size(); row++) {
                    for (int column = 0; column < lines.get(row).size(); column++) {
                        sheet.value(row, column, lines.get(row).get(column));
                    }
                }
            }
        }
        return file.toByteArray();
    }

    @Override
    public String toString() {
        return locale + ", header style " + headerStyle + ", from " + start;
    }
}
