package dev.rotamaton.catalog;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The resource. Its two JSON texts go out as they were stored, unparsed. */
record StoredAutomaton(
        String name,
        Instant updatedAt,
        @JsonRawValue String definition,
        @JsonRawValue String analysis) {

    /** A line of the listing. */
    record Summary(String name, @Nullable String description, Instant updatedAt) {}
}
