package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableLine;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A header with weekdays on one line and dates on the next, in either order. */
final class TwoLineHeader {
    private static final Set<DayLabel.Kind> PAIR = EnumSet.of(DayLabel.Kind.DATE, DayLabel.Kind.WEEKDAY);

    private TwoLineHeader() {}

    /** Whether {@code other} completes {@code main}, which has the {@code days}. */
    static boolean fits(List<DayLabel> days, TableLine main, TableLine other) {
        // In an export, someone called "name" may work a shift called "Mon".
        boolean isFirstRow = other.index() > main.index()
                && main.content(0).text().equals("id")
                && !other.content(0).isBlank();
        return !days.isEmpty()
                && !isFirstRow
                && days.stream().allMatch(day -> beside(day, other).isPresent())
                && other.filled()
                        .allMatch(position -> DayLabel.at(other, position).isPresent()
                                || Heading.of(other.content(position)).isPresent());
    }

    /** The dates, each with its weekday. */
    static List<DayLabel> joined(List<DayLabel> days, TableLine partner) {
        return days.stream()
                .map(day -> beside(day, partner)
                        .map(other -> day.kind() == DayLabel.Kind.DATE ? day.on(other) : other.on(day))
                        .orElse(day))
                .toList();
    }

    private static Optional<DayLabel> beside(DayLabel day, TableLine line) {
        return DayLabel.at(line, day.position())
                .filter(other -> EnumSet.of(day.kind(), other.kind()).equals(PAIR) || isSameDateCell(day, other));
    }

    /** A line of weekdays is often the line of dates again, in another format. */
    private static boolean isSameDateCell(DayLabel day, DayLabel other) {
        Content content = day.cell().content();
        return content.kind() == Content.Kind.DATE
                && content.equals(other.cell().content());
    }
}
