package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.rule.Wording;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The blocks of a file on one run of days. A block without dates follows the one before it, unless it is about other
 * people or shifts for the same days.
 *
 * @param offsets the day on which each block begins
 */
public record JoinedPeriods(Period whole, List<Integer> offsets) {
    /** {@code labels} has, for each block, what its lines are about. */
    public static JoinedPeriods of(List<Period> blocks, List<Set<String>> labels, SheetContext context) {
        Period first = blocks.get(0);
        List<Integer> offsets = new ArrayList<>(List.of(0));
        Set<String> beside = new HashSet<>(labels.get(0));
        for (int i = 1; i < blocks.size(); i++) {
            Period block = blocks.get(i);
            Period before = blocks.get(i - 1);
            boolean sameDays = block.days() == before.days()
                    && block.weekday() == before.weekday()
                    && (before.start() != null || Objects.equals(block.number(), before.number()))
                    && Collections.disjoint(beside, labels.get(i));
            if (first.start() != null && block.start() != null) {
                offsets.add((int) ChronoUnit.DAYS.between(first.start(), block.start()));
            } else {
                offsets.add(offsets.get(i - 1) + (sameDays ? 0 : distance(before, block, context.report())));
            }
            if (!offsets.get(i).equals(offsets.get(i - 1))) {
                beside.clear();
            }
            beside.addAll(labels.get(i));
        }
        int least = Collections.min(offsets);
        offsets.replaceAll(offset -> offset - least);
        int days = IntStream.range(0, blocks.size())
                .map(i -> offsets.get(i) + blocks.get(i).days())
                .max()
                .orElseThrow();
        askAboutGaps(blocks, context);
        Period whole = first.start() == null
                ? new Period(first.cell(), days, null, first.weekday(), first.number())
                : Period.from(first.cell(), first.start().plusDays(least), days);

        return new JoinedPeriods(fromGivenStart(whole, context), offsets);
    }

    /** A long gap is often a title that was misread, or not brought up to date. */
    private static void askAboutGaps(List<Period> blocks, SheetContext context) {
        LocalDate end = null;
        for (Period block : blocks.stream()
                .filter(each -> each.start() != null)
                .sorted(Comparator.comparing(each -> Objects.requireNonNull(each.start())))
                .toList()) {
            LocalDate start = Objects.requireNonNull(block.start());
            if (end != null && start.isAfter(end.plusDays(Period.LONGEST_GAP))) {
                context.question(
                        block.cell(),
                        "range",
                        "The days from " + block.cell().cited() + " begin on " + start
                                + ", and nothing is said of those from " + end + " until then. Check their dates.");
            }
            end = end == null || end.isBefore(start.plusDays(block.days())) ? start.plusDays(block.days()) : end;
        }
    }

    private static int distance(Period before, Period block, Report report) {
        int distance = before.days();
        if (before.weekday() != null && block.weekday() != null) {
            distance +=
                    Math.floorMod(block.weekday().getValue() - before.weekday().getValue() - distance, Period.WEEK);
        } else if (before.number() != null && block.number() != null) {
            distance = Math.max(distance, block.number() - before.number());
        }
        report.question(
                block.cell(),
                "range",
                "The days from " + block.cell().cited() + " were taken to follow those from "
                        + before.cell().address() + ". Set 'range' to read only one block.");
        return distance;
    }

    private static Period fromGivenStart(Period whole, SheetContext context) {
        LocalDate start = context.corrections().start();
        if (start == null) {
            return whole;
        }
        if (whole.start() == null && whole.weekday() != null && whole.weekday() != start.getDayOfWeek()) {
            throw InvalidFileException.at(
                    whole.cell(),
                    "start",
                    "The days begin on a " + Wording.weekday(whole.weekday()) + ", but " + start + " is a "
                            + Wording.weekday(start.getDayOfWeek()) + ". Correct 'start'.");
        }
        if (whole.start() != null && !whole.start().equals(start)) {
            context.note("The days were moved from " + whole.start() + " to " + start + ", as 'start' says.");
        }
        return Period.from(whole.cell(), start, whole.days());
    }
}
