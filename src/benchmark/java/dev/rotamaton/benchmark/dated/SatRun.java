package dev.rotamaton.benchmark.dated;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import dev.rotamaton.solver.SolverOptions;
import dev.rotamaton.solver.exact.NativeLibrary;
import java.util.Optional;

/** One run of CP-SAT as a peer. Its clock starts here, before the model is built. */
public final class SatRun {
    /** With fewer, CP-SAT leaves most of its portfolio out, however many processors there are. */
    private static final int WORKERS = 8;

    private final SolverOptions options;
    private final long end;

    public SatRun(SolverOptions options) {
        if (!NativeLibrary.isAvailable()) {
            throw new IllegalStateException("OR-Tools does not load here. Leave CP-SAT out with peer=false.");
        }
        this.options = options;
        end = System.nanoTime() + options.timeLimit().toNanos();
    }

    /** The solver, if it holds a solution. */
    public Optional<CpSolver> solve(CpModel model) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(WORKERS);
        return solve(model, solver);
    }

    /** For a model whose linear relaxation is tight: one worker that leans on it does better than a portfolio. */
    public Optional<CpSolver> solveByRelaxation(CpModel model) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setLinearizationLevel(2);
        return solve(model, solver);
    }

    private Optional<CpSolver> solve(CpModel model, CpSolver solver) {
        solver.getParameters()
                .setRandomSeed((int) options.seed())

                // Further passes of presolve would take most of a short limit.
                .setMaxPresolveIterations(1)
                .setCpModelProbingLevel(0)
                .setMaxTimeInSeconds(Math.max(0, end - System.nanoTime()) / 1e9);
        CpSolverStatus status = solver.solve(model);
        return switch (status) {
            case OPTIMAL, FEASIBLE -> Optional.of(solver);
            case UNKNOWN, INFEASIBLE -> Optional.empty();
            default -> throw new IllegalStateException("CP-SAT says " + status + ": " + solver.getSolutionInfo());
        };
    }
}
