package dev.rotamaton.job;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** How many jobs this process solves at once; by default, one for each processor. */
@ConfigurationProperties("rotamaton")
record JobSettings(@Nullable Integer workers) {
    JobSettings {
        if (workers != null && workers < 1) {
            throw new IllegalArgumentException("Set rotamaton.workers to 1 or more, not " + workers + ".");
        }
    }

    int workerCount() {
        return workers == null ? Runtime.getRuntime().availableProcessors() : workers;
    }
}
