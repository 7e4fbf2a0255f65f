package dev.rotamaton.benchmark.dated;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Another solver of the shift scheduling benchmark. */
interface Peer {
    /** A roster that the peer holds to be valid: the rows one after the other, in the instance's symbols. */
    record Answer(int[] cells, long penalty) {}

    /** The clock runs from before the model is built. */
    record Allowance(long endNanos, int threads, int seed) {
        Duration left() {
            return Duration.ofNanos(Math.max(0, endNanos - System.nanoTime()));
        }
    }

    Optional<Answer> solve(Instance instance, Allowance allowance);

    static Optional<Answer> unlessOutOfMemory(Supplier<Optional<Answer>> attempt) {
        try {
            return attempt.get();
        } catch (OutOfMemoryError e) {
            return Optional.empty();
        }
    }
}
