package dev.rotamaton.job;

/** One worker's turn at a job. A later turn has a higher number, and voids the writes of this one. */
record Attempt(String jobId, int number, boolean stopRequested) {}
