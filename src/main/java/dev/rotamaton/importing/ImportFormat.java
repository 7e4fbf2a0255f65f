package dev.rotamaton.importing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotamaton.format.benchmark.ShiftBenchmark;
import dev.rotamaton.roster.Limits;
import java.util.Locale;

/** The kinds of file that can be imported. A new one is a constant here, and a value in {@code imports.yaml}. */
enum ImportFormat {
    SHIFT_BENCHMARK {
        @Override
        JsonNode read(byte[] file, Limits limits) {
            return ShiftBenchmark.toRequest(file, limits);
        }
    };

    /** Throws {@link InvalidInputException}. */
    abstract JsonNode read(byte[] file, Limits limits);

    /** The value of the query parameter. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
