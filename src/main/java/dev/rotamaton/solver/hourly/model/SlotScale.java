package dev.rotamaton.solver.hourly.model;

import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.dated.Fairness;
import dev.rotamaton.roster.dated.Need;
import dev.rotamaton.roster.dated.Person;
import dev.rotamaton.roster.dated.Request;
import dev.rotamaton.roster.staff.Wages;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.ShiftShape;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sizes of a problem's penalties, to which the search scales its temperatures and prices.
 *
 * @param slot the most that a slot more or less costs
 * @param finest the least penalty worth telling apart
 * @param dearestDuty about the most that one duty can cost or save
 */
public record SlotScale(double slot, double finest, double dearestDuty) {
    /** A day too many or too few counts like so many slots. */
    static final int SLOTS_LIKE_A_DAY = 8;

    private static final int LONG_DUTY = 600;

    static SlotScale of(DatedProblem problem, List<Person> people, List<Need> demand, Wages wages) {
        int slotMinutes = problem.hourly().slotMinutes();
        double wage = IntStream.range(0, people.size())
                .mapToDouble(row -> problem.workplace().costWeight() * wages.perMinute(row, 0, 0) * slotMinutes)
                .average()
                .orElse(0);
        double[] bySlot = DoubleStream.concat(
                        DoubleStream.of(wage),
                        problem.hourly().cover().stream()
                                .flatMapToDouble(cover -> DoubleStream.of(cover.underWeight(), cover.overWeight())))
                .filter(weight -> weight > 0)
                .sorted()
                .toArray();
        double[] byDay = Stream.of(
                        demand.stream().flatMapToInt(need -> IntStream.of(need.underWeight(), need.overWeight())),
                        people.stream()
                                .flatMap(person -> person.rules().values().stream())
                                .mapToInt(PostedRule::weight),
                        problem.requests().stream().mapToInt(Request::weight),
                        problem.fairness().stream().mapToInt(Fairness::weight),
                        problem.symbols().shifts().stream()
                                .map(Shift::shape)
                                .filter(Objects::nonNull)
                                .flatMapToInt(shape -> IntStream.concat(
                                        IntStream.of(shape.changeWeight()),
                                        shape.rules().stream().mapToInt(ShiftShape.SlotRule::weight))))
                .flatMapToInt(weights -> weights)
                .filter(weight -> weight > 0)
                .distinct()
                .sorted()
                .asDoubleStream()
                .toArray();
        double dearestDay = byDay.length > 0 ? byDay[byDay.length - 1] : 0;
        double slot = bySlot.length + byDay.length == 0
                ? 1
                : Math.max(bySlot.length > 0 ? bySlot[bySlot.length - 1] : 0, dearestDay / SLOTS_LIKE_A_DAY);
        double finest = Math.min(
                slot,
                DoubleStream.concat(Arrays.stream(bySlot), Arrays.stream(byDay))
                        .min()
                        .orElse(slot));
        return new SlotScale(slot, finest, slot * LONG_DUTY / slotMinutes + SLOTS_LIKE_A_DAY * dearestDay);
    }

    SlotScale withChangesAt(double weight) {
        return new SlotScale(
                Math.max(slot, weight / SLOTS_LIKE_A_DAY), finest, dearestDuty + SLOTS_LIKE_A_DAY * weight);
    }
}
