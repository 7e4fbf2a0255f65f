package dev.rotamaton.solver;

/** Why the work on a problem ended. */
public enum StopReason {
    COMPLETED,
    TIME_LIMIT,
    NO_IMPROVEMENT,
    STOPPED
}
