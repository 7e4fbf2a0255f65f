package dev.rotamaton.benchmark.peers;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.TableConstraint;
import java.time.Duration;
import java.util.Arrays;

/** CP-SAT with a node variable and a transition table for each cell. The last table leads back to the first node. */
final class SatTablePeer implements Peer {
    @Override
    public Answer solve(Rotation rotation, int seed, Duration limit) {
        Transitions transitions = Transitions.of(rotation);
        if (transitions.isEmpty()) {
            return Answer.INFEASIBLE;
        }
        SatGrid grid = new SatGrid(rotation);
        CpModel model = grid.model();
        IntVar[] nodes = new IntVar[rotation.cells()];
        Arrays.setAll(nodes, cell -> model.newIntVar(transitions.firstNode(cell), transitions.lastNode(cell), ""));
        for (int cell = 0; cell < nodes.length; cell++) {
            IntVar value = model.newIntVar(0, rotation.symbols() - 1, "");
            for (int symbol = 0; symbol < rotation.symbols(); symbol++) {
                Literal holds = grid.holds(cell, symbol);
                model.addEquality(value, symbol).onlyEnforceIf(holds);
                model.addDifferent(value, symbol).onlyEnforceIf(holds.not());
            }
            TableConstraint table =
                    model.addAllowedAssignments(new IntVar[] {nodes[cell], value, nodes[(cell + 1) % nodes.length]});
            table.addTuples(transitions.at(cell));
        }
        return grid.solve(seed, limit, "quick_restart_no_lp", "max_lp");
    }
}
