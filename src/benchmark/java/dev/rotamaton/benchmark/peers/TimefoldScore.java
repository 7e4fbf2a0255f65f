package dev.rotamaton.benchmark.peers;

import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.Arrays;

/**
 * Counts the days by which runs are too long or too short, and the forbidden sequences. A change looks only at the runs
 * and sequences that touch its cell, and only for the rules that tell the old symbol from the new.
 */
public class TimefoldScore implements IncrementalScoreCalculator<TimefoldRoster, SimpleScore> {
    /** The score of one violation. Timefold's temperatures are scores, so they need room below it. */
    static final int UNIT = 100;

    private PlainRules rules;
    private int[] word;
    private int violations;

    @Override
    public void resetWorkingSolution(TimefoldRoster roster) {
        rules = roster.rules;
        // A cycle of symbol 0 alone is simple to price, and the roster is a series of changes to it.
        word = new int[roster.slots.size()];
        violations = 0;
        for (PlainRules.Block block : rules.blocks()) {
            violations += block.inside()[0] ? endless(block) : 0;
        }
        for (boolean[][] ban : rules.bans()) {
            violations += Arrays.stream(ban).allMatch(set -> set[0]) ? word.length : 0;
        }
        roster.slots.forEach(slot -> change(slot.cell, slot.symbol));
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        TimefoldRoster.Slot slot = (TimefoldRoster.Slot) entity;
        change(slot.cell, slot.symbol);
    }

    private void change(int cell, int symbol) {
        int old = word[cell];
        for (PlainRules.Block block : rules.blocks()) {
            if (block.inside()[old] != block.inside()[symbol]) {
                violations += (block.inside()[symbol] ? 1 : -1) * costOfJoining(block, cell);
            }
        }
        for (boolean[][] ban : rules.bans()) {
            for (int offset = 0; offset < ban.length; offset++) {
                if (ban[offset][old] != ban[offset][symbol] && othersMatch(ban, cell, offset)) {
                    violations += ban[offset][symbol] ? 1 : -1;
                }
            }
        }
        word[cell] = symbol;
    }

    private int costOfJoining(PlainRules.Block block, int cell) {
        int before = run(block.inside(), cell, -1);
        if (before == word.length - 1) {
            return endless(block) - cost(block, before);
        }
        int after = run(block.inside(), cell, 1);
        return cost(block, before + 1 + after) - cost(block, before) - cost(block, after);
    }

    private int run(boolean[] inside, int cell, int direction) {
        int days = 0;
        while (days < word.length - 1 && inside[at(cell + direction * (days + 1))]) {
            days++;
        }
        return days;
    }

    private static int cost(PlainRules.Block block, int days) {
        return days == 0 ? 0 : (int) block.length().excess(days);
    }

    private int endless(PlainRules.Block block) {
        return block.length().hasMax() ? word.length : 0;
    }

    private boolean othersMatch(boolean[][] ban, int cell, int offset) {
        for (int other = 0; other < ban.length; other++) {
            if (other != offset && !ban[other][at(cell - offset + other)]) {
                return false;
            }
        }
        return true;
    }

    private int at(int cell) {
        return word[cell < 0 ? cell + word.length : cell < word.length ? cell : cell - word.length];
    }

    @Override
    public SimpleScore calculateScore() {
        return SimpleScore.of(-UNIT * violations);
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
