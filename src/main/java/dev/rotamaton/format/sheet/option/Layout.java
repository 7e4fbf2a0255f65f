package dev.rotamaton.format.sheet.option;

import java.util.Locale;

/** How a table is laid out. The name of a grid says what runs down, then what runs across. */
public enum Layout {
    PEOPLE_BY_DAYS,
    DAYS_BY_PEOPLE,
    /** With names in the cells, or for demand with figures. */
    SHIFTS_BY_DAYS,
    DAYS_BY_SHIFTS,
    /** People by days, whose rows form one cycle. */
    ROTATION,
    /** A line for each assignment, absence or demand. */
    LIST,
    /** Demand by time of day, with the times down or across. */
    CURVE,
    /** A line for each person, with columns for what is known of them. */
    STAFF;

    public boolean hasDaysDown() {
        return this == DAYS_BY_PEOPLE || this == DAYS_BY_SHIFTS;
    }

    public boolean hasLinesOfShifts() {
        return this == SHIFTS_BY_DAYS || this == DAYS_BY_SHIFTS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
