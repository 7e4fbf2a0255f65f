package dev.rotamaton.format.export;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.Rollout;
import dev.rotamaton.roster.Violation;
import java.util.BitSet;
import java.util.List;

/** What is wrong with an exported roster, and in which of its cells. */
final class Remarks {
    private final Export export;
    private final BitSet broken = new BitSet();

    private Remarks(Export export) {
        this.export = export;
    }

    static Remarks of(Export export, Budget budget) {
        Remarks remarks = new Remarks(export);
        for (Violation violation : export.verdict().violations()) {
            // Missed demand is the fault of a day, not of those who work on it.
            if (violation.isHard() && !violation.pointer().startsWith(Problem.POINTER + "/demand/")) {
                violation
                        .cells()
                        .forEach(cell ->
                                remarks.broken.set(cell.row() * export.roster().days() + cell.day()));
                budget.poll(violation.cells().size());
            }
        }
        return remarks;
    }

    /** In a roll-out, a broken cell of the rotation is broken each time that a team comes to it. */
    boolean isBroken(int row, int day) {
        Rollout rollout = export.rollout();
        return broken.get(rollout == null ? row * export.roster().days() + day : rollout.position(row, day));
    }

    List<Violation> violations() {
        return export.verdict().violations();
    }
}
