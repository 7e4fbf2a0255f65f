package dev.rotamaton.benchmark.dated;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Timefold's planning solution; public, as Timefold reads it by reflection. An entity is an employee and its value a
 * whole row, since Timefold clones every entity at each new best solution, and a large instance has 50,000 cells.
 */
@PlanningSolution(solutionCloner = TimefoldRoster.Cloner.class)
public class TimefoldRoster {
    Instance instance;

    /** Timefold insists on a range, though the moves make their own values. */
    @ValueRangeProvider
    List<Line> range;

    @PlanningEntityCollectionProperty
    List<Row> rows = new ArrayList<>();

    @PlanningScore
    HardSoftScore score;

    /** Never changed once it is assigned. */
    public record Line(byte[] symbols) {}

    @PlanningEntity
    public static class Row {
        int index;

        /** Kept by the score, so that moves can favour rows that break a hard rule. */
        boolean faulty;

        @PlanningVariable
        Line line;
    }

    static TimefoldRoster allOff(Instance instance) {
        byte[] symbols = new byte[instance.days];
        Arrays.fill(symbols, (byte) instance.off);
        return of(instance, Collections.nCopies(instance.staff.size(), new Line(symbols)));
    }

    private static TimefoldRoster of(Instance instance, List<Line> lines) {
        TimefoldRoster roster = new TimefoldRoster();
        roster.instance = instance;
        roster.range = lines;
        for (Line line : lines) {
            Row row = new Row();
            row.index = roster.rows.size();
            row.line = line;
            roster.rows.add(row);
        }
        return roster;
    }

    int[] cells() {
        return IntStream.range(0, rows.size() * instance.days)
                .map(cell -> rows.get(cell / instance.days).line.symbols()[cell % instance.days])
                .toArray();
    }

    public static class Cloner implements SolutionCloner<TimefoldRoster> {
        @Override
        public TimefoldRoster cloneSolution(TimefoldRoster original) {
            TimefoldRoster clone = of(
                    original.instance,
                    original.rows.stream().map(row -> row.line).toList());
            clone.score = original.score;
            return clone;
        }
    }
}
