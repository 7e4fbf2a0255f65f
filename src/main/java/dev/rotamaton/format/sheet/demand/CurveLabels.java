package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.column.DateReader;
import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what the headings and labels around the figures of a curve stand for: days, activities, skills or bounds. */
final class CurveLabels {
    /**
     * What is known of a figure.
     *
     * @param days dates or weekdays, as a problem writes them; none for all days
     */
    record About(List<String> days, Map<Heading, TableCell> cells) {
        static final About NOTHING = new About(List.of(), Map.of());

        /** Dates count before weekdays. Two other labels of one kind are a fault. */
        About and(About other, Report report) {
            Map<Heading, TableCell> both = new EnumMap<>(Heading.class);
            both.putAll(cells);
            other.cells.forEach((heading, cell) -> Optional.ofNullable(both.put(heading, cell))
                    .ifPresent(twin -> report.ask(
                            cell,
                            "codes",
                            cell.quoted() + " and " + twin.quoted() + " both give the " + heading
                                    + ". Set 'codes' to make one a skill, or to skip it.")));
            return new About(days.isEmpty() || other.hasDates() ? other.days : days, both);
        }

        boolean hasDates() {
            return !days.isEmpty() && isDate(days.get(0));
        }
    }

    private static final List<Heading> HEADED =
            List.of(Heading.ACTIVITY, Heading.SKILL, Heading.WEIGHT, Heading.UNDER_WEIGHT, Heading.OVER_WEIGHT);

    private final SheetContext context;
    private final Report report;
    private final DateReader dates;

    CurveLabels(SheetContext context) {
        this.context = context;
        this.report = context.report();
        this.dates = new DateReader(context);
    }

    /** Or else it is a weekday. */
    static boolean isDate(String day) {
        return Character.isDigit(day.charAt(0));
    }

    /** Reads the labels of one row or column, for which {@code heading} may say what they are. */
    List<About> read(List<TableCell> labels, Optional<Heading> heading, Titles titles) {
        // A label holds until another one comes.
        List<TableCell> turns = IntStream.range(0, labels.size())
                .filter(i -> i == 0
                        || !labels.get(i).content().equals(labels.get(i - 1).content())
                        || (labels.get(i).text().length() == 1 && labels.size() <= Period.WEEK))
                .mapToObj(labels::get)
                .toList();
        Map<TableCell, List<String>> days =
                heading.filter(HEADED::contains).isPresent() ? Map.of() : days(turns, titles);
        Map<TableCell, About> read = new HashMap<>();
        turns.forEach(label -> read.put(
                label,
                Optional.ofNullable(days.get(label))
                        .map(own -> new About(own, Map.of()))
                        .orElseGet(() -> other(label, heading, days.isEmpty()))));
        List<About> all = new ArrayList<>();
        labels.forEach(label -> all.add(Objects.requireNonNullElseGet(read.get(label), () -> all.get(all.size() - 1))));
        return all;
    }

    private About other(TableCell label, Optional<Heading> heading, boolean mayName) {
        Optional<Heading> given = context.corrections()
                .meaningOf(label.text())
                .or(() -> context.corrections().meaningOf(Corrections.ANY_CODE))
                .flatMap(Heading::of)
                .filter(Set.of(Heading.ACTIVITY, Heading.SKILL, Heading.SKIP)::contains);
        Optional<Heading> own = Heading.suggestedBy(label.text());
        if (CellValues.isNothing(label.text())
                || given.equals(Optional.of(Heading.SKIP))
                || own.equals(Optional.of(Heading.TOTAL))) {
            return About.NOTHING;
        }
        Optional<Heading> kind = own.filter(Set.of(Heading.MIN, Heading.MAX)::contains)
                .or(() -> heading.filter(HEADED::contains))
                .or(() -> given);
        if (kind.isEmpty()
                && (!mayName
                        || heading.equals(Optional.of(Heading.DAY))
                        || context.label(label.content()).isNumber())) {
            report.fault(
                    label,
                    "columns",
                    label.quoted() + " is not a day. Write a date or a weekday, or set 'columns' to skip it.");
        } else if (kind.isEmpty()) {
            report.assume("codes", Corrections.shielded(label.text()) + ":" + Heading.ACTIVITY);
            report.note(
                    label.quoted() + " was read as an activity. Set 'codes' to make it a skill, or to skip the label.");
        }
        return new About(List.of(), Map.of(kind.orElse(Heading.ACTIVITY), label));
    }

    /** The days of each label that names some. */
    private Map<TableCell, List<String>> days(List<TableCell> labels, Titles titles) {
        List<DateReader.Placed> dated = labels.stream()
                .flatMap(cell -> Stream.ofNullable(context.label(cell.content()).date())
                        .map(date -> new DateReader.Placed(cell, date)))
                .toList();
        Map<TableCell, List<String>> days = new HashMap<>();
        if (!dated.isEmpty()) {
            List<LocalDate> read = dates.readSeries(dated, null, titles);
            IntStream.range(0, read.size())
                    .forEach(i ->
                            days.put(dated.get(i).cell(), List.of(read.get(i).toString())));
            return days;
        }
        List<Content> words = labels.stream().map(TableCell::content).toList();
        DayRun.in(new TableLine(null, 0, List.of(), words), context)
                .filter(run -> run.kind() == DayRun.Kind.WEEKDAY
                        && (run.sure()
                                || run.stops().stream()
                                        .allMatch(stop -> stop.label().weekday().length() > 2
                                                && !CalendarWords.weekdays(
                                                                stop.label().weekday())
                                                        .isEmpty())))
                .ifPresent(run -> run.stops()
                        .forEach(stop -> days.put(
                                labels.get(stop.position()),
                                IntStream.range(0, stop.label().span())
                                        .mapToObj(more -> DayOfWeek.MONDAY
                                                .plus((long) stop.value() + more)
                                                .name()
                                                .substring(0, 3))
                                        .toList())));
        return days;
    }
}
