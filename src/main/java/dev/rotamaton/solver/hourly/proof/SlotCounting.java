package dev.rotamaton.solver.hourly.proof;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.hourly.Span;
import dev.rotamaton.roster.hourly.WallClock;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Wording;
import dev.rotamaton.solver.hourly.model.PlannedDuty;
import dev.rotamaton.solver.hourly.model.RowChoices;
import dev.rotamaton.solver.hourly.model.SlotModel;
import dev.rotamaton.solver.hourly.model.SlotNeeds;
import dev.rotamaton.solver.hourly.model.SlotShape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Counting arguments on a problem with nothing soft, each of which says in a sentence why it has no roster. */
final class SlotCounting {
    private static final double CLEARLY = 0.01;

    private final SlotLagrangian lagrangian;
    private final SlotModel model;
    private final SlotNeeds needs;

    SlotCounting(SlotLagrangian lagrangian) {
        this.lagrangian = lagrangian;
        model = lagrangian.model;
        needs = model.needs;
    }

    /** More people are needed at one time than can be there. */
    Optional<String> atOneTime(Budget budget) {
        List<BitSet> present = IntStream.range(0, model.choices.length)
                .mapToObj(row -> whenPossible(row, budget))
                .toList();
        for (List<Integer> lanes : bySize()) {
            int[] missing = new int[needs.slots];
            int[] wanted = new int[needs.slots];
            for (int lane : lanes) {
                Arrays.setAll(
                        wanted,
                        slot -> wanted[slot]
                                + Math.max(
                                        0,
                                        needs.min[lane * needs.slots + slot]
                                                - lagrangian.served[lane * needs.slots + slot]));
            }
            System.arraycopy(wanted, 0, missing, 0, missing.length);
            IntStream.range(0, present.size())
                    .filter(row -> serves(row, lanes))
                    .forEach(row -> present.get(row).stream().forEach(slot -> missing[slot % needs.slots]--));
            OptionalInt first = IntStream.range(0, missing.length)
                    .filter(slot -> missing[slot] > 0)
                    .findFirst();
            if (first.isPresent()) {
                return Optional.of(tooFew(lanes, wanted, missing, first.getAsInt()));
            }
            budget.poll((long) present.size() * needs.slots);
        }
        return Optional.empty();
    }

    /** The narrowest cause first. */
    private List<List<Integer>> bySize() {
        return lagrangian.disjointLanes().stream()
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }

    private String tooFew(List<Integer> lanes, int[] wanted, int[] missing, int first) {
        int end = first + 1;
        while ((end - first) * model.slotMinutes < Shift.DAY
                && wanted[end] == wanted[first]
                && missing[end] == missing[first]) {
            end++;
        }
        int can = wanted[first] - missing[first];
        return "On "
                + new WallClock(model.problem.horizon())
                        .describe(new Span((long) first * model.slotMinutes, (long) end * model.slotMinutes))
                + ", the cover needs " + (wanted[first] == 1 ? "1 person" : wanted[first] + " people") + who(lanes)
                + ", but "
                + (can == 0 ? "no one" : "only " + can) + " can be at work then.";
    }

    private boolean serves(int row, List<Integer> lanes) {
        RowChoices choices = model.choices[row];
        return IntStream.concat(Arrays.stream(choices.slotSymbols), IntStream.of(model.plainWork()))
                .flatMap(symbol -> Arrays.stream(choices.lanesServed[symbol]))
                .anyMatch(first -> lanes.contains(first / needs.slots));
    }

    /** No one is at two places at once, so a slot that two days could fill counts once. */
    private BitSet whenPossible(int row, Budget budget) {
        RowChoices choices = model.choices[row];
        BitSet slots = new BitSet();
        for (int day = model.firstOpenDay; day < model.days; day++) {
            for (int symbol = 0; symbol < model.shapes.length; symbol++) {
                PlannedDuty given = choices.fixedOn(day) == null ? choices.plain(day, symbol) : choices.fixedOn(day);
                SlotShape shape = model.shapes[symbol];
                if (given != null) {
                    slots.set(given.start, given.end());
                } else if (shape != null && choices.mayHold(day, symbol)) {
                    for (int start : shape.starts[day]) {
                        slots.set(start, start + longestPossible(choices, shape, day, symbol, start));
                    }
                }
            }
            budget.poll(500);
        }
        return slots;
    }

    private static int longestPossible(RowChoices choices, SlotShape shape, int day, int symbol, int start) {
        for (int length = shape.longest(start); length >= shape.shortest(start); length--) {
            if (shape.byLength[length] != null
                    && choices.costOfTimes(day, symbol, start, length) < Double.POSITIVE_INFINITY) {
                return length;
            }
        }
        return 0;
    }

    /** Over all days, the cover needs more work than people can do, or allows less than they must. */
    Optional<String> inAll() {
        for (List<Integer> lanes : lagrangian.disjointLanes()) {
            double[] minima = lagrangian.pricing(lanes, need -> needs.min[need] > 0 ? -1 : 0);
            long needed = IntStream.range(0, minima.length)
                    .filter(need -> minima[need] != 0)
                    .mapToLong(need -> needs.min[need])
                    .sum();
            long missing = needed == 0 ? 0 : slotsProved(minima);
            if (missing > 0) {
                return Optional.of("The cover" + who(lanes).replace(" with", " by people with") + " needs "
                        + hours(needed) + ", but people can work only " + hours(needed - missing) + " of them: "
                        + hours(missing) + " missing.");
            }
            double[] maxima = lagrangian.pricing(lanes, need -> needs.max[need] == Bounds.NO_MAX ? 0 : 1);
            long allowed = IntStream.range(0, maxima.length)
                    .filter(need -> maxima[need] != 0)
                    .mapToLong(need -> needs.max[need])
                    .sum();
            long surplus = Arrays.stream(maxima).allMatch(price -> price == 0) ? 0 : slotsProved(maxima);
            if (surplus > 0) {
                return Optional.of("The cover" + who(lanes).replace(" with", " by people with") + " allows only "
                        + hours(allowed) + ", but people must work " + hours(allowed + surplus) + " there: "
                        + hours(surplus) + " too many.");
            }
        }
        return Optional.empty();
    }

    private long slotsProved(double[] prices) {
        return (long) Math.ceil(lagrangian.at(prices) - CLEARLY);
    }

    private String hours(long slots) {
        return Wording.duration(Math.max(0, slots) * model.slotMinutes);
    }

    private String who(List<Integer> lanes) {
        return lanes.size() > 1 ? "" : needs.lanes.get(lanes.get(0)).cover().whoCounts(model.problem.hourly());
    }
}
