package dev.rotamaton.solver;

import dev.rotamaton.roster.RotatingProblem;

/** One search method. It reports everything that it finds to its {@link Run}, and can be resumed. */
public interface Solver {
    /**
     * Searches on for about {@code effort} units, or until the run is over. Effort is counted, not timed, so that runs
     * repeat; a unit is in the order of a microsecond.
     *
     * @return whether calling again could help
     */
    boolean search(long effort);

    /** Stands in for a search whose rules fit no roster of its size. That decides the problem if it has no other size. */
    static Solver ruledOut(RotatingProblem problem, Run run, Method method) {
        if (problem.teams().min() == problem.teams().max()) {
            run.proveInfeasible(method);
        }
        return effort -> false;
    }
}
