package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A line of a grid, with what is needed to tell what it is.
 *
 * @param codes the {@link Words#key} of each different cell under the days
 * @param afterGap whether an empty line comes before it
 */
record GridLine(Block block, TableLine line, TableCell label, Set<String> codes, int filled, boolean afterGap) {
    private static final Pattern COUNT = Pattern.compile(
            "[-+]?\\d*[.,]?\\d+ ?(?:%|h)?|\\d[\\d ]*/[\\d /]+|-|#[a-z/0]+[!?]?|" + Content.UNCALCULATED.text());

    static List<GridLine> of(Block block, int key, Budget budget) {
        List<GridLine> lines = new ArrayList<>();
        int[] positions = block.positions().toArray();
        for (TableLine line : block.lines()) {
            budget.poll(positions.length);
            List<Content> cells = IntStream.of(positions)
                    .mapToObj(line::content)
                    .filter(content -> !content.isBlank())
                    .toList();
            Set<String> codes = cells.stream()
                    .distinct()
                    .map(content -> Words.key(content.text()))
                    .collect(Collectors.toSet());
            boolean afterGap = !lines.isEmpty()
                    && line.index() > lines.get(lines.size() - 1).line.index() + 1;
            lines.add(new GridLine(block, line, line.cell(key), codes, cells.size(), afterGap));
        }
        return lines;
    }

    /** Of the column that holds its label. */
    TableCell labelHeading() {
        return block.columns().label(label.column());
    }

    boolean isNumbers() {
        return filled > 0 && !codes.equals(Set.of("-")) && codes.stream().allMatch(COUNT.asMatchPredicate());
    }

    double meanLength() {
        return codes.stream().mapToInt(String::length).average().orElse(0);
    }

    /** How a label is written, by which a heading differs from the names below it. */
    record Shape(int words, boolean digits, boolean capitals, boolean colon) {
        static Shape of(String text) {
            int words = text.split(" ", -1).length;
            return new Shape(
                    words > 4 ? 3 : Math.min(2, words),
                    text.chars().anyMatch(Character::isDigit),
                    text.chars().filter(Character::isUpperCase).count() > 3
                            && text.chars().noneMatch(Character::isLowerCase),
                    text.matches("(?s).*[:：=].*"));
        }
    }
}
