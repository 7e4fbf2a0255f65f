package dev.rotamaton.format.sheet;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The columns of one kind of table, by which its header is found among titles and data.
 *
 * @param keys those that can say what a line is about, the best first
 * @param example a header, for messages
 */
record Layout(List<Heading> keys, List<Heading> others, boolean hasDays, String example) {
    private static final int WORK_PER_CELL = 50;

    boolean has(Heading heading) {
        return keys.contains(heading) || others.contains(heading);
    }

    List<Heading> headingsIn(TableLine line) {
        return line.filled()
                .mapToObj(position -> Heading.of(line.content(position)))
                .flatMap(Optional::stream)
                .filter(this::has)
                .distinct()
                .toList();
    }

    List<DayLabel> daysIn(TableLine line) {
        List<DayLabel> days = hasDays ? DayLabel.allIn(line) : List.of();
        return hasDays && days.isEmpty() && hasKey(line) ? DayLabel.counting(line) : days;
    }

    boolean hasKey(TableLine line) {
        return !Collections.disjoint(headingsIn(line), keys);
    }

    /** How many cells of the header are understood, or 0 if there is none. */
    int score(List<TableLine> lines, Budget budget) {
        int header = find(lines, budget);
        return header < 0 ? 0 : score(lines.get(header));
    }

    /** The index of the first of the lines that fit best, or -1. */
    int find(List<TableLine> lines, Budget budget) {
        int best = -1;
        int bestScore = 0;
        for (int i = 0; i < Math.min(lines.size(), Table.HEAD); i++) {
            budget.poll((long) WORK_PER_CELL * lines.get(i).width());
            int score = score(lines.get(i));
            // No title begins like this, and the lines below may hold anything, even the words of a header.
            if (score > 0 && lines.get(i).content(0).text().equals("id")) {
                return i;
            }
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    InvalidFileException missingFrom(List<TableLine> lines) {
        String advice = " The table needs a header such as " + example + ".";
        if (lines.isEmpty()) {
            return InvalidFileException.of("The file is empty." + advice);
        }
        TableCell first = lines.get(0).firstFilled();
        return lines.stream()
                .limit(Table.HEAD)
                .flatMap(line -> line.filled().mapToObj(line::cell))
                .filter(cell -> hasDays && WrittenDate.isSerial(cell.text()))
                .findFirst()
                .map(cell -> InvalidFileException.at(cell, cell.quoted() + WrittenDate.SERIAL_ADVICE + advice))
                .orElse(InvalidFileException.at(
                        first,
                        "No header was found in the first " + Table.HEAD + " lines, from " + first.quoted() + " on."
                                + advice));
    }

    private int score(TableLine line) {
        int days = daysIn(line).size();
        boolean isHeader = days > 1 || ((days == 1 || !hasDays) && hasKey(line));
        return isHeader ? days + headingsIn(line).size() : 0;
    }
}
