package dev.rotamaton.format.sheet.staff;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.People;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the header of a table of staff, by the headings that it knows. */
public final class StaffHeader {
    static final List<Heading> HEADINGS = List.of(
            Heading.ID,
            Heading.NAME,
            Heading.LAST_NAME,
            Heading.FIRST_NAME,
            Heading.CONTRACT,
            Heading.SHARE,
            Heading.SKILL,
            Heading.LEAVE,
            Heading.LEAVE_FROM,
            Heading.LEAVE_TO,
            Heading.PAID_HOURS,
            Heading.PAID_MINUTES,
            Heading.UNAVAILABLE,
            Heading.TIME_OFF,
            Heading.WANT,
            Heading.AVOID,
            Heading.ON,
            Heading.WEIGHT);

    /** What a known heading adds to the score of a header. Each of its other cells adds 1. */
    public static final int KNOWN = 10;

    private StaffHeader() {}

    /** More, the more of a header is understood; 0 if there is none. */
    public static int score(Table table) {
        int top = header(table);
        return top < 0 ? 0 : score(table.lines().get(top));
    }

    /** Whether its header has a known column besides those that name people. */
    public static boolean describesPeople(Table table) {
        int top = header(table);
        return top >= 0
                && table.lines().get(top).contents().stream()
                        .flatMap(cell -> Heading.of(cell).stream())
                        .anyMatch(heading -> (HEADINGS.contains(heading)
                                        && !People.HEADINGS.contains(heading)
                                        && heading != Heading.LEAVE_TO)
                                || (heading == Heading.LEAVE_TO
                                        && table.lines().get(top).contents().stream()
                                                .anyMatch(Heading.LEAVE_FROM::heads)));
    }

    private static int score(TableLine line) {
        List<Heading> known = line.filled()
                .mapToObj(line::content)
                .flatMap(cell -> Heading.of(cell).stream())
                .filter(HEADINGS::contains)
                .distinct()
                .toList();
        long words = line.filled()
                .filter(position -> line.content(position).text().chars().anyMatch(Character::isLetter))
                .limit(KNOWN - 1)
                .count();
        return Collections.disjoint(known, Columns.KEYS) ? (words > 1 ? (int) words : 0) : KNOWN * known.size();
    }

    /** The first line with the most known headings; or else the first of the widest. */
    static int header(Table table) {
        List<TableLine> head = table.head();
        return IntStream.range(0, head.size())
                .filter(line -> score(head.get(line)) > 0)
                .boxed()
                .max(Comparator.comparing((Integer line) ->
                                head.get(line).content(0).text().equals("id"))
                        .thenComparing(line -> score(head.get(line))))
                .orElse(-1);
    }
}
