package dev.rotamaton.format.sheet.date;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Words;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a cell such as "3 Mar 2027; 8-12 March 2027; Sat" into its items. A comma may also lie within a date. */
public final class DayListParser {
    private static final int MOST_COMMAS = 4;
    private static final int WORK_PER_TRY = 100;
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("[;|&\\r\\n]|(?i: and | und | et )");
    private static final Pattern TO =
            Pattern.compile(" ?(?:-|\\.\\.\\.?(?!\\.)| (?:to|until|till|through|bis|au|al|tot|t/m) ) ?");
    private static final Pattern OPENING = Pattern.compile("^(?:from|vom|von|du|del|van|on|every) ");
    private static final Pattern BARE_DAY = Pattern.compile("(\\d\\d?)(?:\\.|st|nd|rd|th)?");
    private static final Pattern MONTH_THEN_DAYS =
            Pattern.compile("([a-z]+\\.? )(\\d\\d? ?-) ?(\\d\\d?(?:,? \\d{4})?)");
    private static final Set<String> ALWAYS = Set.of("always", "day", "daily", "any day", "all days", "all");

    private final Budget budget;

    public DayListParser(Budget budget) {
        this.budget = budget;
    }

    /** Each piece that cannot be read goes to {@code unreadable}. */
    public List<DayItem> parse(String text, Consumer<String> unreadable) {
        List<DayItem> items = new ArrayList<>();
        BETWEEN_ITEMS.splitAsStream(text).forEach(part -> {
            List<String> pieces = Arrays.stream(part.split(","))
                    .filter(piece -> !piece.isBlank())
                    .toList();
            for (int from = 0; from < pieces.size(); ) {
                from += takeLongest(
                        pieces.subList(from, Math.min(pieces.size(), from + MOST_COMMAS + 1)), items, unreadable);
            }
        });
        return items;
    }

    /** Returns how many pieces it took. */
    private int takeLongest(List<String> pieces, List<DayItem> items, Consumer<String> unreadable) {
        for (int count = pieces.size(); count > 0; count--) {
            Optional<DayItem> item = item(String.join(",", pieces.subList(0, count)));
            if (item.isPresent()) {
                items.add(item.get());
                return count;
            }
        }
        List<Optional<DayItem>> words =
                Arrays.stream(pieces.get(0).strip().split(" +")).map(this::item).toList();
        if (words.stream().allMatch(Optional::isPresent)) {
            words.forEach(word -> word.ifPresent(items::add));
        } else {
            unreadable.accept(pieces.get(0).strip());
        }
        return 1;
    }

    private Optional<DayItem> item(String typed) {
        budget.spend(WORK_PER_TRY);
        if (typed.length() > 2 * WrittenDate.LONGEST) {
            return Optional.empty();
        }
        String text = OPENING.matcher(Words.plain(typed)).replaceFirst("");
        Matcher american = MONTH_THEN_DAYS.matcher(text);
        if (american.matches() && WrittenDate.parse(text).isEmpty()) {
            return range(american.group(2) + american.group(1) + american.group(3));
        }
        return WrittenDate.parse(text)
                .<DayItem>map(DayItem.Single::new)
                .or(() -> weekdays(text))
                .or(() -> range(text));
    }

    private Optional<DayItem> range(String text) {
        Optional<DayItem> range = Optional.empty();
        for (Matcher to = TO.matcher(text); range.isEmpty() && to.find(); ) {
            budget.spend(WORK_PER_TRY);
            range = range(text.substring(0, to.start()), text.substring(to.end()));
        }
        return range;
    }

    /** The two dates of a text that is just one range of them, or nothing. */
    static List<String> ends(String typed) {
        String text =
                typed.length() > WrittenDate.LONGEST || ClockSpan.parse(typed).isPresent() ? "" : Words.plain(typed);
        return TO.matcher(text)
                .results()
                .map(to -> List.of(text.substring(0, to.start()), text.substring(to.end())))
                .filter(ends ->
                        ends.stream().allMatch(end -> WrittenDate.parse(end).isPresent()))
                .findFirst()
                .orElse(List.of());
    }

    private static Optional<DayItem> range(String from, String to) {
        Optional<WrittenDate> end = WrittenDate.parse(to);
        Matcher day = BARE_DAY.matcher(from);
        if (end.isPresent()) {
            return day.matches()
                    ? Optional.of(new DayItem.WithinMonth(Integer.parseInt(day.group(1)), end.get()))
                    : WrittenDate.parse(from).map(start -> new DayItem.Range(start, end.get()));
        }
        if (CalendarWords.weekdays(from).isEmpty() || CalendarWords.weekdays(to).isEmpty()) {
            return Optional.empty();
        }
        List<DayOfWeek> ends = CalendarWords.inOneLanguage(List.of(from, to));
        Set<DayOfWeek> days = EnumSet.of(ends.get(1));
        for (DayOfWeek next = ends.get(0); next != ends.get(1); next = next.plus(1)) {
            days.add(next);
        }
        return Optional.of(new DayItem.Weekdays(days));
    }

    private static Optional<DayItem> weekdays(String text) {
        if (ALWAYS.contains(text)) {
            return Optional.of(new DayItem.Weekdays(EnumSet.allOf(DayOfWeek.class)));
        }
        return switch (text) {
            case "weekend", "weekends" -> range("sat", "sun");
            case "weekday", "weekdays" -> range("mon", "fri");
            // A lone "Mar" is likelier the month than Tuesday.
            case "mar", "mar." -> Optional.empty();
            default ->
                CalendarWords.weekdays(text.replaceFirst("\\.$", "")).stream()
                        .findFirst()
                        .map(day -> new DayItem.Weekdays(EnumSet.of(day)));
        };
    }
}
