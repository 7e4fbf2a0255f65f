package dev.rotamaton.format.table;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Limits;
import java.util.HashMap;
import java.util.Map;

/** What is left of the limits while one file is read. It also makes equal cells share their {@link Content}. */
final class Allowance {
    /** As in Excel. */
    static final int LONGEST_TEXT = 32_767;

    static final int MOST_VALUES = 250_000;

    private static final int MOST_CHARACTERS = 8_000_000;
    private static final int LEAST_ROWS = 100_000;
    private static final int SPARE = 300;

    private final Limits limits;
    private final TableLimits sizes;
    private final Budget budget;
    private final Map<String, Content> tidied = new HashMap<>();
    private final Map<String, Content> others = new HashMap<>();
    private int values;
    private long characters;
    private long unpacked;

    Allowance(Limits limits, TableLimits sizes, Budget budget) {
        this.limits = limits;
        this.sizes = sizes;
        this.budget = budget;
    }

    int rows() {
        return Math.max(LEAST_ROWS, limits.mostRows() + SPARE);
    }

    int columns() {
        return limits.days() + SPARE;
    }

    int cells() {
        return sizes.cells();
    }

    void work(long steps) {
        budget.poll(steps);
    }

    void requireRoomToUnpack(long bytes) {
        if (bytes > sizes.unpackedBytes() - unpacked) {
            throw InvalidFileException.tooLarge(
                    "it unpacks to more than " + sizes.unpackedBytes() + " bytes (rotamaton.limits.unpacked-size)");
        }
    }

    void unpack(int bytes) {
        requireRoomToUnpack(bytes);
        unpacked += bytes;
        work(bytes);
    }

    Content text(String raw) {
        return tidied.computeIfAbsent(raw, unseen -> Content.tidied(keep(raw)));
    }

    Content verbatim(Content.Kind kind, String text) {
        return others.computeIfAbsent(kind + ":" + text, unseen -> Content.verbatim(kind, keep(text)));
    }

    /** Counts a text that stays in memory. */
    String keep(String text) {
        characters += text.length();
        if (++values > MOST_VALUES || characters > MOST_CHARACTERS) {
            throw InvalidFileException.tooLarge(
                    "it has more than " + MOST_VALUES + " different values, or " + MOST_CHARACTERS + " characters");
        }
        return text;
    }
}
