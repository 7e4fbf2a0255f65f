package dev.rotamaton.format.export;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.dated.Horizon;
import dev.rotamaton.roster.hourly.WallClock;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.ShiftShape;
import dev.rotamaton.rule.Timeline;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A line for each shift that has times, in the order in which people come to work. */
final class DutiesSheet {
    private static final List<String> HEADINGS =
            List.of("Date", "Employee", "Shift", "Start", "End", "Paid hours", "Parts", "Id", "In full");

    private record Line(
            int row,
            Shift shift,
            ZonedDateTime start,
            ZonedDateTime end,
            int paidMinutes,
            String parts,
            String inFull) {}

    private final Sheet sheet;
    private final Export export;
    private final Horizon horizon;
    private final Timeline timeline;

    DutiesSheet(Sheet sheet, Export export, DatedProblem problem) {
        this.sheet = sheet;
        this.export = export;
        horizon = problem.horizon();
        timeline = new WallClock(horizon).timeline();
    }

    void write(Budget budget) throws IOException {
        sheet.widths(List.of(
                18,
                Sheet.widthOf(export.rows().stream().map(export::label), 14),
                Sheet.widthOf(export.roster().symbols().shifts().stream().map(Export::shiftLabel), 10),
                9,
                9,
                13,
                100,
                10,
                60));
        sheet.freeze(2);
        for (int column = 0; column < HEADINGS.size(); column++) {
            sheet.heading(0, column, HEADINGS.get(column)).set();
        }
        int number = 1;
        for (int day = 0; day < horizon.days(); day++) {
            for (Line line : linesOn(day)) {
                writeLine(number++, horizon.date(day), line);
                budget.poll((long) GridSheet.WORK_PER_CELL * HEADINGS.size());
            }
            sheet.cells.flush();
        }
        sheet.cells.finish();
    }

    private List<Line> linesOn(int day) {
        List<Line> lines = new ArrayList<>();
        ZonedDateTime origin = horizon.start().atStartOfDay(horizon.timeZone());
        for (int row : export.rows()) {
            DutyTimes times = export.times(row, day);
            for (Shift shift : export.duty(row, day).shifts()) {
                ShiftShape shape = shift.shape();
                if (times != null) {
                    lines.add(new Line(
                            row,
                            shift,
                            times.start(),
                            times.end(),
                            shape == null ? timeline.paidMinutes(day, shift) : shape.paidMinutes(times.timetable()),
                            times.hasParts() ? String.join(" · ", times.agenda(export.activities())) : "",
                            shift.id() + " " + times.inFull()));
                } else if (shift.hasTimes()) {
                    lines.add(new Line(
                            row,
                            shift,
                            origin.plusMinutes(timeline.start(day, shift)),
                            origin.plusMinutes(timeline.end(day, shift)),
                            timeline.paidMinutes(day, shift),
                            "",
                            ""));
                }
            }
        }
        lines.sort(Comparator.comparing(Line::start).thenComparing(Line::end));
        return lines;
    }

    private void writeLine(int number, LocalDate date, Line line) {
        sheet.date(number, 0, date).set();
        sheet.text(number, 1, export.label(line.row()));
        sheet.text(number, 2, Export.shiftLabel(line.shift()));
        sheet.text(number, 3, line.start().toLocalTime().toString());
        sheet.text(number, 4, line.end().toLocalTime().toString());
        sheet.style(number, 1, 4)
                .format("@")
                .horizontalAlignment("left")
                .indent(1)
                .set();
        sheet.cells.value(number, 5, GridSheet.hours(line.paidMinutes()));
        sheet.style(number, 5).format("0.0#").horizontalAlignment("center").set();
        sheet.label(number, 6, line.parts()).format("@").set();
        // The import takes a cell's parts from these two.
        sheet.label(number, 7, export.id(line.row())).format("@").set();
        sheet.label(number, 8, line.inFull()).format("@").set();
    }
}
