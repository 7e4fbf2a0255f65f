package dev.rotamaton.benchmark.peers;

import dev.rotamaton.solver.Outcome;
import java.time.Duration;

/** Another solver. Each call builds its model anew, and throws {@link Refused} for what the model cannot state. */
interface Peer {
    /** Every peer may use the whole machine. */
    int CORES = Runtime.getRuntime().availableProcessors();

    Answer solve(Rotation rotation, int seed, Duration limit);

    default boolean provesInfeasibility() {
        return true;
    }

    /** The cells are empty unless a roster was found. */
    record Answer(Outcome outcome, int[] cells) {
        static final Answer INFEASIBLE = new Answer(Outcome.INFEASIBLE, new int[0]);
        static final Answer UNKNOWN = new Answer(Outcome.UNKNOWN, new int[0]);

        static Answer roster(int[] cells) {
            return new Answer(Outcome.FEASIBLE, cells);
        }
    }

    final class Refused extends RuntimeException {
        Refused(String what) {
            super("cannot model " + what);
        }
    }
}
