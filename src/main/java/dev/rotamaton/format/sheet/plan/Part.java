package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.table.TableCell;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Who does what on which day, in one block of a file, whatever its layout.
 *
 * @param labels what its lines are about
 * @param people the name of each id, or an empty one, in the order of the file
 */
public record Part(
        Period period,
        Set<String> labels,
        Map<String, String> people,
        Set<Trait> traits,
        Supplier<Stream<Entry>> entries) {
    /** What a day of work is called where the sheet names no shift. */
    public static final String UNNAMED_SHIFT = "work";

    public enum Trait {
        /** It has a column of names. */
        NAMED,
        /** Its rows form one cycle. */
        ROTATION,
        /** It is just as it was exported, so nothing in it is a slip. */
        VERBATIM,
        /** A blank cell may stand beside the marks of those who work. */
        GRID
    }

    /** Its {@code day} counts from the first of the period. */
    public record Entry(String person, int day, TableCell code) {}
}
