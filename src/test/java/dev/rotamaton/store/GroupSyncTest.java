package dev.rotamaton.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupSyncTest {
    private final AtomicInteger syncs = new AtomicInteger();

    @Test
    void thoseWhoArriveDuringASyncShareTheNext() throws InterruptedException {
        var disk = new Semaphore(0);
        var group = new GroupSync(() -> {
            syncs.incrementAndGet();
            disk.acquireUninterruptibly();
        });
        new Thread(group).start();
        await().atMost(Duration.ofMinutes(1)).until(disk::hasQueuedThreads);
        List<Thread> late = Stream.generate(() -> new Thread(group)).limit(5).toList();
        late.forEach(Thread::start);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> late.stream().allMatch(thread -> thread.getState() == Thread.State.BLOCKED));

        disk.release(10);
        for (Thread thread : late) {
            thread.join();
        }

        assertThat(syncs).hasValue(2);
    }

    @Test
    void aSyncThatFailsIsReportedAndTheNextCallTriesAgain() {
        var group = new GroupSync(() -> {
            if (syncs.incrementAndGet() == 1) {
                throw new IllegalStateException("disk");
            }
        });

        assertThatThrownBy(group::run).hasMessage("disk");
        group.run();

        assertThat(syncs).hasValue(2);
    }
}
