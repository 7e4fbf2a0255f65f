package dev.rotamaton.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Adds up violations. All count, but only so many are spelt out, which keeps the verdict on a hopeless roster small. */
final class Findings {
    private static final int MOST_LISTED = 1000;
    private static final int MOST_CELLS = 400;

    private final List<Violation> hard = new ArrayList<>();
    private final List<Violation> soft = new ArrayList<>();
    private final Map<String, Long> penaltyByPointer = new LinkedHashMap<>();
    private long omitted;
    private long hardUnits;
    private long penalty;

    /** A {@code weight} of 0 makes it hard. */
    void add(String pointer, long units, int weight, Supplier<Stream<Cell>> cells, Supplier<String> detail) {
        if (weight == 0) {
            hardUnits += units;
        } else {
            penalty += units * weight;
            penaltyByPointer.merge(pointer, units * weight, Long::sum);
        }
        List<Violation> listed = weight == 0 ? hard : soft;
        if (listed.size() < MOST_LISTED) {
            listed.add(new Violation(
                    pointer, cells.get().limit(MOST_CELLS).toList(), detail.get(), units, units * weight));
        } else {
            omitted++;
        }
    }

    Verdict verdict() {
        List<Violation> all = new ArrayList<>(hard);
        all.addAll(soft);
        return new Verdict(
                Collections.unmodifiableList(all),
                omitted,
                hardUnits,
                penalty,
                Collections.unmodifiableMap(penaltyByPointer));
    }
}
