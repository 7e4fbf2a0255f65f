package dev.rotamaton.format.sheet.date;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;

/** One item in a list of days, as it was typed. */
public sealed interface DayItem {
    record Single(WrittenDate date) implements DayItem {}

    record Range(WrittenDate from, WrittenDate to) implements DayItem {}

    /** 8-12 March. */
    record WithinMonth(int firstDay, WrittenDate to) implements DayItem {}

    record Weekdays(Set<DayOfWeek> days) implements DayItem {}

    default List<WrittenDate> dates() {
        if (this instanceof Single single) {
            return List.of(single.date);
        }
        if (this instanceof Range range) {
            return List.of(range.from, range.to);
        }
        return this instanceof WithinMonth part ? List.of(part.to) : List.of();
    }
}
