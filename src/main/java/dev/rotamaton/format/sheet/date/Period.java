package dev.rotamaton.format.sheet.date;

import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.roster.Limits;
import java.time.DayOfWeek;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The days of one block of a sheet, as far as they are known.
 *
 * @param cell where its first day is named
 * @param number of its first day, if the days are numbered
 */
public record Period(
        TableCell cell,
        int days,
        @Nullable LocalDate start,
        @Nullable DayOfWeek weekday,
        @Nullable Integer number) {
    public static final int WEEK = 7;
    /** So many weekdays or numbers in turn are no shift codes. */
    public static final int TELLING = 5;

    /** A longer gap between dates is likelier a slip than a closure. */
    public static final int LONGEST_GAP = 45;

    public static Period from(TableCell cell, LocalDate start, int days) {
        return new Period(cell, days, start, start.getDayOfWeek(), null);
    }

    public void requireWithin(Limits limits, TableCell last) {
        if (days > limits.days()) {
            throw InvalidFileException.at(
                    last,
                    "A table may have at most " + limits.days() + " days. Import it in parts, or correct a date.");
        }
    }
}
