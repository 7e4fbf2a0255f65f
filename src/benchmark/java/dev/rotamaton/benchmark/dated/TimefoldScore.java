package dev.rotamaton.benchmark.dated;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.Arrays;
import java.util.List;

/** Scores only the cells in which a row's new value differs from its old one. */
public class TimefoldScore implements IncrementalScoreCalculator<TimefoldRoster, HardSoftScore> {
    private Instance instance;
    private List<RowFaults> faults;
    private int[][] onDuty;
    private int hard;
    private int penalty;

    @Override
    public void resetWorkingSolution(TimefoldRoster roster) {
        // A roster of days off is simple to price, and any other is a series of changes to it.
        instance = roster.instance;
        faults = instance.staff.stream()
                .map(person -> new RowFaults(instance, person))
                .toList();
        onDuty = new int[instance.days][instance.off + 1];
        hard = faults.stream().mapToInt(RowFaults::points).sum();
        penalty = Arrays.stream(instance.cover)
                .flatMap(Arrays::stream)
                .mapToInt(cover -> cover.cost(0))
                .sum();
        penalty += instance.staff.stream()
                .flatMap(person -> Arrays.stream(person.wishCost()))
                .mapToInt(day -> day[instance.off])
                .sum();
        Arrays.stream(onDuty).forEach(day -> day[instance.off] = faults.size());
        roster.rows.forEach(this::update);
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        update((TimefoldRoster.Row) entity);
    }

    private void update(TimefoldRoster.Row row) {
        RowFaults scored = faults.get(row.index);
        int[][] wishCost = instance.staff.get(row.index).wishCost();
        byte[] symbols = row.line.symbols();
        hard -= scored.points();
        for (int day = difference(scored, symbols, 0); day >= 0; day = difference(scored, symbols, day + 1)) {
            int old = scored.symbols[day];
            penalty += wishCost[day][symbols[day]] - wishCost[day][old];
            addStaff(day, old, -1);
            addStaff(day, symbols[day], 1);
            scored.change(day, symbols[day]);
        }
        hard += scored.points();
        row.faulty = scored.points() > 0;
    }

    private static int difference(RowFaults scored, byte[] symbols, int from) {
        int offset = Arrays.mismatch(scored.symbols, from, symbols.length, symbols, from, symbols.length);
        return offset < 0 ? -1 : from + offset;
    }

    private void addStaff(int day, int symbol, int change) {
        Instance.Cover cover = instance.cover[day][symbol];
        penalty += cover.cost(onDuty[day][symbol] + change) - cover.cost(onDuty[day][symbol]);
        onDuty[day][symbol] += change;
    }

    @Override
    public HardSoftScore calculateScore() {
        return HardSoftScore.of(-hard, -penalty);
    }

    @Override
    public void beforeVariableChanged(Object entity, String variable) {}

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
}
