package dev.rotamaton.roster.hourly;

import dev.rotamaton.roster.Cell;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Findings;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.dated.Cover;
import dev.rotamaton.roster.dated.CoverGap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Successive slots of a curve that miss it by the same number of people, for a day at most.
 *
 * @param surplus negative if people are missing
 */
public record CoverMiss(Curve curve, Span span, int slots, int surplus) {

    /** In the order of the curves. */
    public static List<CoverMiss> allOf(DatedProblem problem, Attendance attendance) {
        int slotMinutes = problem.hourly().slotMinutes();
        return StaffedCurve.allOf(problem, attendance).stream()
                .flatMap(curve -> curve.misses(slot -> true, slotMinutes).stream())
                .toList();
    }

    /** Where people are missing, by time. */
    public static List<CoverMiss> gapsOf(DatedProblem problem, Roster roster) {
        return problem.hourly().cover().isEmpty()
                ? List.of()
                : allOf(problem, new Attendance(problem, roster)).stream()
                        .filter(miss -> miss.surplus < 0)
                        .sorted(Comparator.comparingLong(miss -> miss.span.from()))
                        .toList();
    }

    /** People are missing in it. */
    public CoverGap toGap(WallClock clock) {
        return new CoverGap(curve.entry(), clock.at(span.from()), clock.at(span.to()), people());
    }

    public int people() {
        return Math.abs(surplus);
    }

    public long units() {
        return (long) slots * people();
    }

    /** 0 if it is hard. */
    public long penalty() {
        return slots * curve.cover().penalty(surplus);
    }

    public static void check(DatedProblem problem, Roster roster, Findings findings) {
        Attendance attendance = new Attendance(problem, roster);
        WallClock clock = new WallClock(problem.horizon());
        Map<Cover, List<Attendance.Stint>> counted = new HashMap<>();
        for (CoverMiss miss : allOf(problem, attendance)) {
            findings.addPriced(
                    miss.curve.pointer(),
                    Findings.NO_ROW,
                    miss.units(),
                    miss.penalty(),
                    () -> miss.surplus < 0
                            ? Stream.empty()
                            : miss.cells(counted.computeIfAbsent(
                                    miss.curve.cover(),
                                    cover -> attendance.stints(cover).toList())),
                    () -> "On " + clock.describe(miss.span) + ", "
                            + (miss.people() == 1 ? "1 person" : miss.people() + " people")
                            + miss.curve.cover().whoCounts(problem.hourly()) + (miss.people() == 1 ? " is" : " are")
                            + (miss.surplus < 0 ? " missing." : " more than wanted."));
        }
    }

    private Stream<Cell> cells(List<Attendance.Stint> counted) {
        return counted.stream()
                .filter(stint -> stint.day() >= 0 && stint.span().overlaps(span.from(), span.to()))
                .map(stint -> new Cell(stint.row(), stint.day()))
                .distinct();
    }
}
