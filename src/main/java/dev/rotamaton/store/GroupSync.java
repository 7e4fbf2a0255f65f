package dev.rotamaton.store;

import java.util.concurrent.atomic.AtomicLong;

/** Lets the commits that arrive during one sync of the disk share the next. */
final class GroupSync implements Runnable {
    private final Runnable sync;
    private final AtomicLong requested = new AtomicLong();
    private long covered;

    GroupSync(Runnable sync) {
        this.sync = sync;
    }

    /** Returns after a sync that began after this call did. */
    @Override
    public void run() {
        long ticket = requested.incrementAndGet();
        synchronized (this) {
            if (covered < ticket) {
                long latest = requested.get();
                sync.run();
                covered = latest;
            }
        }
    }
}
