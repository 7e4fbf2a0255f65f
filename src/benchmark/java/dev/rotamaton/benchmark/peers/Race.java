package dev.rotamaton.benchmark.peers;

import dev.rotamaton.solver.Outcome;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Runs one search on each core, for solvers that are single-threaded. The first decision stops the others. */
final class Race {
    interface Lane {
        Peer.Answer search(int lane, BooleanSupplier over);
    }

    private Race() {}

    static Peer.Answer run(Duration limit, Lane search) {
        long deadline = System.nanoTime() + limit.toNanos();
        CompletableFuture<Peer.Answer> first = new CompletableFuture<>();
        BooleanSupplier over = () -> first.isDone() || System.nanoTime() > deadline;
        CompletableFuture<?>[] lanes = new CompletableFuture<?>[Peer.CORES];
        Arrays.setAll(
                lanes,
                lane -> CompletableFuture.runAsync(
                        () -> {
                            Peer.Answer answer = search.search(lane, over);
                            if (answer.outcome() != Outcome.UNKNOWN) {
                                first.complete(answer);
                            }
                        },
                        task -> new Thread(task).start()));
        CompletableFuture.allOf(lanes).join();
        return first.getNow(Peer.Answer.UNKNOWN);
    }
}
