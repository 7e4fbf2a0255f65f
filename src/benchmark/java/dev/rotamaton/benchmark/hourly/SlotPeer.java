package dev.rotamaton.benchmark.hourly;

import com.google.ortools.sat.CpSolver;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.benchmark.dated.SatRun;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.solver.SolverOptions;
import dev.rotamaton.solver.hourly.model.PlannedDuty;
import dev.rotamaton.solver.hourly.model.SlotModel;
import dev.rotamaton.solver.hourly.search.FirstCells;
import java.util.Optional;

/** CP-SAT on demand by time of day, with a model made for each of the two public sets. The verifier judges what it finds. */
public final class SlotPeer {
    /** Writes the duties of a solution into cells that hold days off. */
    interface Formulation {
        void read(CpSolver solved, PlannedDuty[][] cells);
    }

    private SlotPeer() {}

    public static Optional<Roster> solve(DatedProblem problem, SolverOptions options) {
        SatRun run = new SatRun(options);
        Budget budget = Budget.standard().unbounded();
        SlotModel model = SlotModel.of(problem, budget);
        SatCover cover = new SatCover(model);
        boolean isOneDay = model.days == 1;
        Formulation formulation = isOneDay ? new BlockFlows(model, cover) : new OnOffSlots(model, cover);

        Optional<CpSolver> solution = isOneDay ? run.solveByRelaxation(cover.closed()) : run.solve(cover.closed());
        return solution.map(solved -> {
            PlannedDuty[][] cells = FirstCells.of(model, null, budget);
            formulation.read(solved, cells);
            return model.roster(cells);
        });
    }

    static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalArgumentException("CP-SAT's model of this job takes only " + what + ".");
        }
    }
}
