package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.Names;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Judges whether the lines of a grid are people with shifts in their cells, or shifts with names. */
public final class LineMeaning {
    private static final double CLEAR = 2;

    private static final int SAMPLE = 2_000;
    private static final int FEW_CELLS = 12;

    private final DayGrid grid;
    private final SheetContext context;

    LineMeaning(DayGrid grid, SheetContext context) {
        this.grid = grid;
        this.context = context;
    }

    boolean hasLinesOfPeople(Block block) {
        Layout given = context.corrections().layout();
        if (given != null) {
            return !given.hasLinesOfShifts();
        }
        Columns columns = block.columns();
        if (Stream.of(Heading.ID, Heading.NAME, Heading.LAST_NAME).anyMatch(columns::has)) {
            return true;
        }
        double evidence = evidenceOfNames(block);
        boolean doubtful = Math.abs(evidence) < CLEAR && block.lines().size() > 1;
        if (doubtful
                && (evidence > 0 || grid.hasDaysDown())
                && block.lines().size() * block.axis().days().size() > FEW_CELLS) {
            throw InvalidFileException.at(
                    block.lines().get(0).firstFilled(),
                    "layout",
                    "The cells could hold shifts or names. Set 'layout' to "
                            + (grid.hasDaysDown()
                                    ? "days-by-people for shifts, or days-by-shifts for names."
                                    : "people-by-days for shifts, or shifts-by-days for names."));
        }
        // With one column of cells, nothing can repeat within a day to tell the two apart.
        if (doubtful || (block.lines().size() == 1 && grid.hasDaysDown() && evidence > -CLEAR)) {
            context.question(
                    block.lines().get(0).firstFilled(),
                    "layout",
                    "The cells were read as " + (evidence > 0 ? "names" : "shifts") + ". Set 'layout' if they are "
                            + (evidence > 0 ? "shifts." : "names."));
        }
        return evidence <= 0;
    }

    /** Above 0 if the cells are likelier names than shifts. Several people work one shift a day, but nobody two. */
    private double evidenceOfNames(Block block) {
        Columns columns = block.columns();
        List<GridLine> whole = GridLine.of(block, likeliestLabels(block, context), context.budget());
        long beforeGap = whole.stream().takeWhile(line -> !line.afterGap()).count();
        boolean labelled = whole.get(0).label().column() >= 0;
        List<GridLine> lines = whole.stream()
                .limit(beforeGap > 3 || !labelled ? beforeGap : whole.size())
                .filter(line -> line.filled() > 0 && !line.isNumbers())
                .filter(line -> labelled
                        || !block.cells(line.line())
                                .allMatch(cell -> context.isLikeShift(cell.text()) && !Names.isLabelled(cell.text())))
                .limit(Table.HEAD)
                .toList();
        List<String> all = block.lines().stream()
                .limit(Table.HEAD)
                .flatMap(block::cells)
                .map(Content::text)
                .filter(text -> !text.equals("0"))
                .toList();
        boolean figures = Columns.shareOf(all, text -> text.length() <= 2 && CellValues.isNumber(text)) > 0.7;
        if (lines.isEmpty()
                || (figures
                        && lines.stream()
                                .noneMatch(
                                        line -> context.isLikeShift(line.label().text())))) {
            return -CLEAR;
        }
        List<String> labels = lines.stream()
                .map(line -> line.label().text())
                .filter(text -> !text.isEmpty())
                .toList();
        List<List<String>> days = block.axis().days().stream()
                .limit(SAMPLE / lines.size())
                .map(day -> lines.stream()
                        .flatMap(line -> day.positions().stream()
                                .map(position -> line.line().content(position).text()))
                        .filter(text -> !Names.isVacant(text))
                        .toList())
                .toList();
        List<String> cells = days.stream().flatMap(List::stream).toList();
        double repeated =
                1 - days.stream().mapToDouble(day -> Set.copyOf(day).size()).sum() / Math.max(1, cells.size());
        double cellLength =
                cells.stream().mapToInt(LineMeaning::width).average().orElse(0);
        double labelLength =
                labels.stream().mapToInt(LineMeaning::width).average().orElse(cellLength);
        SheetOptions options = context.options();
        if ((cells.stream().allMatch(CodeWords::isMark) && Columns.shareOf(labels, context::isLikeShift) > 0.25)
                || Columns.shareOf(
                                labels,
                                label -> ClockSpan.isTime(label)
                                        || (label.length() > "1-10".length()
                                                && ClockSpan.parse(label).isPresent()))
                        > 0.8
                || (labels.isEmpty() && Columns.shareOf(cells, Names::isLabelled) > 0.5)) {
            return CLEAR;
        }
        double evidence = 6 * Columns.shareOf(labels, context::isLikeShift)
                - 3 * Columns.shareOf(labels, CellValues::isNumber)
                - 10
                        * Columns.shareOf(
                                cells,
                                text -> (CodeWords.isLikeShift(text, options) && !Names.isLabelled(text))
                                        || CodeWords.isAbsence(text)
                                        || CodeWords.isMark(text))
                + 2 * Columns.shareOf(cells, text -> text.matches("(?s).*\\p{L}{2} ?[,;&、\\n].*"));
        evidence += columns.has(Heading.SHIFT) && !grid.hasDaysDown() ? 4 : 0;
        evidence += columns.has(Heading.TEAM)
                        || columns.unread().stream()
                                .anyMatch(position -> block.isBeside(position)
                                        && (columns.suggests(position, Heading.NAME)
                                                || columns.suggests(position, Heading.ID)))
                ? -4
                : 0;
        evidence += repeated > 0.2 ? -3 : repeated < 0.03 && cells.size() >= 20 && lines.size() > 1 ? 2 : 0;
        evidence += Set.copyOf(cells).size() > lines.size() ? 1 : -1;
        evidence += cellLength < 2 || (cellLength <= 3 && labelLength > cellLength + 1)
                ? -3
                : cellLength > labelLength + 0.5 ? 2 : 0;
        evidence -= 4 * Columns.shareOf(labels, label -> label.matches("(?i)(?:team|crew|week|line) ?\\w\\d?"));
        // Within one line nothing repeats, whatever its cells are.
        evidence -= whole.size() == 1 && !labels.isEmpty() && !grid.hasDaysDown() ? CLEAR + 1 : 0;
        return evidence + (labels.isEmpty() && cellLength > 3 ? 1 : 0);
    }

    private static int width(String text) {
        return Words.isDense(text) && text.length() > 1 ? 2 * text.length() : text.length();
    }

    private static int likeliestLabels(Block block, SheetContext context) {
        Columns columns = block.columns();
        return columns.has(Heading.SHIFT)
                ? columns.position(Heading.SHIFT)
                : columns.unread().stream()
                        .filter(block::isBeside)
                        .max(Comparator.comparingDouble((Integer position) ->
                                (Heading.DAY.heads(columns.label(position).content()) ? 1.0 : 0)
                                        + Math.min(
                                                        1.0,
                                                        (double) columns.distinct(position)
                                                                / block.lines().size())
                                                * (1
                                                        + columns.share(
                                                                position,
                                                                text -> context.isLikeShift(text)
                                                                        && ClockSpan.parse(text)
                                                                                .isEmpty()
                                                                        && !ClockSpan.isTime(text))
                                                        - 0.5 * columns.share(position, CellValues::isNumber))))
                        .orElse(columns.position(Heading.TEAM));
    }

    /** Finds the column that names the shift of each line, or -1. */
    public static int shiftColumn(Block block, SheetContext context) {
        int position = likeliestLabels(block, context);
        if (position >= 0) {
            block.columns().assume(Heading.SHIFT, position);
        }
        return position;
    }
}
