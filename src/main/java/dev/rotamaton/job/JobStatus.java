package dev.rotamaton.job;

/** Where a job stands. The last three are final. */
enum JobStatus {
    QUEUED,
    RUNNING,
    FINISHED,
    STOPPED,
    FAILED;

    boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }
}
