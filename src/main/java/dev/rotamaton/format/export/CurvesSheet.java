package dev.rotamaton.format.export;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.hourly.Curve;
import dev.rotamaton.roster.hourly.StaffedCurve;
import dev.rotamaton.roster.hourly.WallClock;
import dev.rotamaton.rule.Wording;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;

/** Needed against present, with the times of day across and two lines for each curve, by date. */
final class CurvesSheet {
    private static final List<String> HEADINGS = List.of("Date", "Who counts", "Staff");

    /** Slots of a curve that follow each other on the clock. {@code minute} is that of the first, after the midnight of the curve's day. */
    private record Strip(StaffedCurve staffed, int from, int to, int minute) {}

    private final Sheet sheet;
    private final DatedProblem problem;
    private final int slotMinutes;
    private final List<Strip> strips = new ArrayList<>();
    private final int omitted;
    private final int firstMinute;

    CurvesSheet(Sheet sheet, DatedProblem problem, List<StaffedCurve> all) {
        this.sheet = sheet;
        this.problem = problem;
        slotMinutes = problem.hourly().slotMinutes();
        List<StaffedCurve> shown = StaffedCurve.shown(all.stream()
                .sorted(Comparator.comparingInt(staffed -> staffed.curve().day()))
                .toList());
        omitted = all.size() - shown.size();
        WallClock clock = new WallClock(problem.horizon());
        shown.forEach(staffed -> cut(staffed, clock));
        firstMinute = strips.stream().mapToInt(Strip::minute).min().orElse(0);
    }

    /** The days on which a hard bound is missed. */
    static IntStream uncoveredDays(List<StaffedCurve> curves) {
        return curves.stream()
                .filter(staffed -> IntStream.range(0, staffed.present().length)
                        .map(staffed::surplus)
                        .anyMatch(surplus ->
                                surplus != 0 && staffed.curve().cover().penalty(surplus) == 0))
                .mapToInt(staffed -> staffed.curve().day());
    }

    /** Where the clock changes, the curve goes on in lines of its own. */
    private void cut(StaffedCurve staffed, WallClock clock) {
        Curve curve = staffed.curve();
        IntUnaryOperator minute = slot -> clock.minuteOf(curve.day(), (long) (curve.firstSlot() + slot) * slotMinutes);
        int from = 0;
        for (int to = 1; to <= staffed.present().length; to++) {
            if (to == staffed.present().length || minute.applyAsInt(to) != minute.applyAsInt(to - 1) + slotMinutes) {
                strips.add(new Strip(staffed, from, to, minute.applyAsInt(from)));
                from = to;
            }
        }
    }

    private int column(Strip strip, int slot) {
        return HEADINGS.size() + (strip.minute() - firstMinute) / slotMinutes + slot - strip.from();
    }

    private String label(Strip strip) {
        return "People" + strip.staffed().curve().cover().whoCounts(problem.hourly());
    }

    void write(Budget budget) throws IOException {
        int columns = strips.stream()
                .mapToInt(strip -> column(strip, strip.to()))
                .max()
                .orElse(HEADINGS.size());
        List<Integer> widths =
                new ArrayList<>(List.of(18, Sheet.widthOf(strips.stream().map(this::label), 14), 11));
        widths.addAll(Collections.nCopies(columns - HEADINGS.size(), 6));
        sheet.widths(widths);
        sheet.freeze(HEADINGS.size());
        for (int column = 0; column < columns; column++) {
            (column < HEADINGS.size()
                            ? sheet.heading(0, column, HEADINGS.get(column))
                            : sheet.centredHeading(
                                    0,
                                    column,
                                    LocalTime.MIDNIGHT
                                            .plusMinutes(firstMinute + (long) (column - HEADINGS.size()) * slotMinutes)
                                            .toString()))
                    .set();
        }
        for (int index = 0; index < strips.size(); index++) {
            writeStrip(1 + 2 * index, strips.get(index));
            sheet.cells.flush();
            budget.poll(2L * GridSheet.WORK_PER_CELL * columns);
        }
        if (omitted > 0) {
            sheet.text(2 + 2 * strips.size(), 0, Wording.count(omitted, "later curve") + " not listed.");
        }
        sheet.cells.finish();
    }

    private void writeStrip(int top, Strip strip) {
        StaffedCurve staffed = strip.staffed();
        LocalDate date = problem.horizon().date(staffed.curve().day());
        sheet.date(top, 0, date).fontColor(Styles.GREY).set();
        sheet.label(top, 1, label(strip)).fontColor(Styles.GREY).set();
        sheet.label(top, 2, "Needed").fontColor(Styles.GREY).set();
        sheet.date(top + 1, 0, date).bold().set();
        sheet.label(top + 1, 1, label(strip)).bold().set();
        sheet.label(top + 1, 2, "Present").bold().set();
        sheet.style(top, column(strip, strip.from()), column(strip, strip.to() - 1))
                .horizontalAlignment("center")
                .fontColor(Styles.GREY)
                .set();
        for (int slot = strip.from(); slot < strip.to(); slot++) {
            CoverSheet.writeNeeded(
                    sheet, top, column(strip, slot), staffed.curve().wanted().get(slot));
            sheet.cells.value(top + 1, column(strip, slot), staffed.present()[slot]);
            StyleSetter present = sheet.style(top + 1, column(strip, slot))
                    .horizontalAlignment("center")
                    .bold();
            int surplus = staffed.surplus(slot);
            (surplus == 0
                            ? present
                            : Styles.missed(present, staffed.curve().cover().penalty(surplus) == 0))
                    .set();
        }
    }
}
