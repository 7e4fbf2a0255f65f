package dev.rotamaton.benchmark.peers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Timefold's planning solution: an entity for each cell of the cycle. Public, as Timefold reads it by reflection. */
@PlanningSolution(solutionCloner = TimefoldRoster.Cloner.class)
public class TimefoldRoster {
    Rotation rotation;
    PlainRules rules;

    @ValueRangeProvider
    List<Integer> symbols;

    @PlanningEntityCollectionProperty
    List<Slot> slots = new ArrayList<>();

    @PlanningScore
    SimpleScore score;

    @PlanningEntity
    public static class Slot {
        int cell;

        @PlanningVariable
        Integer symbol;
    }

    static TimefoldRoster of(Rotation rotation, PlainRules rules, int[] cells) {
        TimefoldRoster roster = new TimefoldRoster();
        roster.rotation = rotation;
        roster.rules = rules;
        roster.symbols = IntStream.range(0, rotation.symbols()).boxed().toList();
        for (int cell = 0; cell < cells.length; cell++) {
            Slot slot = new Slot();
            slot.cell = cell;
            slot.symbol = cells[cell];
            roster.slots.add(slot);
        }
        return roster;
    }

    int[] cells() {
        return slots.stream().mapToInt(slot -> slot.symbol).toArray();
    }

    /** Timefold clones each new best solution, and its own cloner would do so by reflection. */
    public static class Cloner implements SolutionCloner<TimefoldRoster> {
        @Override
        public TimefoldRoster cloneSolution(TimefoldRoster original) {
            TimefoldRoster clone = of(original.rotation, original.rules, original.cells());
            clone.score = original.score;
            return clone;
        }
    }
}
