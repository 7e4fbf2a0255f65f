package dev.rotamaton.benchmark.paper;

import dev.rotamaton.solver.Result;

/** One search. {@code solved} says that the verifier accepted its roster. */
record Trial(boolean solved, double millis, long iterations) {
    static Trial of(Result result) {
        return new Trial(
                result.verdict().isValid(),
                result.statistics().solveMillis(),
                result.statistics().iterations());
    }
}
