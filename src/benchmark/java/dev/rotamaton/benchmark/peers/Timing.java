package dev.rotamaton.benchmark.peers;

import dev.rotamaton.benchmark.Table;

/** One solver's median time on one job, with each time-out counted at the limit. */
record Timing(double millis, boolean timedOut, String note) {
    static Timing refused(Peer.Refused refusal) {
        return new Timing(Double.NaN, false, refusal.getMessage());
    }

    boolean isRefused() {
        return Double.isNaN(millis);
    }

    String text() {
        return isRefused() ? note : Table.text(millis) + (note.isEmpty() ? "" : " (" + note + ")");
    }
}
