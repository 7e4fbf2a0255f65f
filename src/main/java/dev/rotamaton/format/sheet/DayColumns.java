package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The days of a header, in order.
 *
 * @param dates empty unless the header has dates
 * @param toMonday how many days come before the first Monday, if the header has weekdays; else 0
 */
record DayColumns(List<DayLabel> labels, List<LocalDate> dates, int toMonday) {
    static final int WEEK = 7;

    /** Throws unless the days are all of one kind, distinct, and without gaps; dates may leave gaps if {@code sparse}. */
    static DayColumns of(List<DayLabel> labels, boolean sparse, SheetContext context) {
        Report report = context.report();
        DayLabel first = labels.get(0);
        if (labels.size() > context.limits().days()) {
            report.fault(
                    labels.get(context.limits().days()).cell(),
                    "A table may have at most " + context.limits().days() + " days. Import it in parts.");
        }
        labels.stream()
                .filter(label -> label.kind() != first.kind())
                .limit(1)
                .forEach(label -> report.fault(
                        label.cell(),
                        label.cell().quoted() + " does not go with "
                                + first.cell().quoted()
                                + ". Head all days with dates, all with weekdays, or all with numbers."));
        report.throwIfAny();
        return switch (first.kind()) {
            case DATE -> dated(labels, sparse, context);
            case WEEKDAY -> weekly(labels, report);
            case NUMBER -> numbered(labels, report);
        };
    }

    int size() {
        return labels.size();
    }

    boolean hasWeekdays() {
        return labels.get(0).kind() == DayLabel.Kind.WEEKDAY;
    }

    TableCell cell(TableLine line, int day) {
        return line.cell(labels.get(day).position());
    }

    private static DayColumns dated(List<DayLabel> labels, boolean sparse, SheetContext context) {
        List<LocalDate> dates = new DateReader(context)
                .readSeries(labels.stream()
                        .map(label -> new DateReader.Placed(label.cell(), Objects.requireNonNull(label.date())))
                        .toList());
        context.report().throwIfAny();
        List<DayLabel> sorted = sorted(labels, i -> dates.get(i).toEpochDay(), sparse, context.report());
        return new DayColumns(sorted, dates.stream().sorted().toList(), 0);
    }

    private static DayColumns numbered(List<DayLabel> labels, Report report) {
        List<DayLabel> sorted = sorted(labels, i -> labels.get(i).number(), false, report);
        if (sorted.get(0).number() != 1) {
            report.note(sorted.get(0).cell().quoted() + " was taken for the first day.");
        }
        return new DayColumns(sorted, List.of(), 0);
    }

    private static DayColumns weekly(List<DayLabel> labels, Report report) {
        int[] weekdays = CalendarWords.inOneLanguage(
                        labels.stream().map(DayLabel::weekday).toList())
                .stream()
                .mapToInt(day -> day.getValue() - 1)
                .toArray();
        IntToLongFunction number = i -> (long) labels.get(i).number() * WEEK + weekdays[i];
        boolean inTurn = IntStream.range(0, weekdays.length).allMatch(i -> weekdays[i] == (weekdays[0] + i) % WEEK);
        var numbers =
                IntStream.range(0, weekdays.length).mapToLong(number).distinct().summaryStatistics();
        boolean numberedByWeek =
                numbers.getCount() == weekdays.length && numbers.getMax() - numbers.getMin() < weekdays.length;
        if (inTurn && (weekdays[0] != 0 || !numberedByWeek)) {
            return new DayColumns(labels, List.of(), (WEEK - weekdays[0]) % WEEK);
        }
        return new DayColumns(sorted(labels, number, false, report), List.of(), Math.floorMod(-numbers.getMin(), WEEK));
    }

    private static List<DayLabel> sorted(List<DayLabel> labels, IntToLongFunction day, boolean sparse, Report report) {
        List<Integer> order = IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.comparingLong(day::applyAsLong))
                .toList();
        for (int i = 1; i < order.size(); i++) {
            TableCell before = labels.get(order.get(i - 1)).cell();
            TableCell cell = labels.get(order.get(i)).cell();
            long step = day.applyAsLong(order.get(i)) - day.applyAsLong(order.get(i - 1));
            if (step == 0) {
                report.fault(
                        cell, cell.quoted() + " is the same day as " + before.address() + ". Remove or correct one.");
            } else if (step > 1 && !sparse) {
                report.fault(
                        cell,
                        cell.quoted() + " is " + step + " days after " + before.quoted() + " in " + before.address()
                                + ". Give every day between them a column.");
            }
        }
        report.throwIfAny();
        return order.stream().map(labels::get).toList();
    }
}
