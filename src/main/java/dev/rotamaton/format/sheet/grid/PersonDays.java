package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.DayCells;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.header.HeadedDays;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.option.Ticks;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the codes of a person's day in a grid, which may take several cells, or be a tick that stands for a shift. */
final class PersonDays {
    private final Block block;
    private final int idColumn;
    private final SheetContext context;
    private final Report report;
    private final Optional<Ticks> ticks;
    private final boolean alike;

    /** Whether the columns of a day are its parts, such as morning and evening, each with a shift of its own. */
    private final boolean hasParts;

    /** What a tick stands for, by the index of its line. */
    private final Map<Integer, String> ownShifts = new HashMap<>();

    private boolean droppedAny;

    PersonDays(
            Block block,
            int idColumn,
            Collection<List<TableLine>> rows,
            List<GridLine> lines,
            SheetKind kind,
            SheetContext context) {
        this.block = block;
        this.idColumn = idColumn;
        this.context = context;
        this.report = context.report();
        this.ticks = Ticks.of(lines.stream().flatMap(line -> line.codes().stream()));
        this.alike = areAlike(rows);
        List<String> subheadings = Stream.ofNullable(block.subheadings())
                .flatMap(line -> block.axis().days().get(0).positions().stream()
                        .map(position -> line.content(position).text()))
                .toList();
        this.hasParts = subheadings.size() > 1
                && Set.copyOf(subheadings).size() == subheadings.size()
                && subheadings.stream()
                        .allMatch(text -> context.isLikeShift(text)
                                && Heading.suggestedBy(text).isEmpty()
                                && Words.of(text).size() == 1);
        if (ticks.isPresent() && kind == SheetKind.ROSTER) {
            lines.forEach(line -> ownShifts.put(line.line().index(), ownShift(line.line())));
        }
    }

    /** Whether the several cells of a day hold the same words, as a morning and an afternoon do, and no shift and its place. */
    private boolean areAlike(Collection<List<TableLine>> rows) {
        Set<String> first = new HashSet<>();
        List<String> others = new ArrayList<>();
        for (List<TableLine> lines : rows.stream().limit(Table.HEAD).toList()) {
            for (HeadedDays.Day day : block.axis().days()) {
                List<String> cells = lines.stream()
                        .flatMap(line -> day.positions().stream()
                                .map(position -> line.content(position).text()))
                        .toList();
                first.add(cells.get(0));
                cells.stream()
                        .skip(1)
                        .filter(text -> !CodeWords.isAbsence(text) && !CellValues.isNumber(text))
                        .forEach(others::add);
            }
        }
        return Columns.shareOf(others, first::contains) > 0.5;
    }

    List<TableCell> codes(List<TableLine> lines, HeadedDays.Day day) {
        if (ticks.isEmpty() && lines.size() == 1 && day.positions().size() == 1) {
            TableCell cell = lines.get(0).cell(day.positions().get(0));
            return cell.isBlank() ? List.of() : List.of(cell);
        }
        List<TableCell> cells = new ArrayList<>();
        for (TableLine line : lines) {
            for (int position : day.positions()) {
                TableCell cell = line.cell(position);
                if (!cell.isBlank()) {
                    String meant = ticks.isEmpty() ? "" : tickedShift(lines, line, day, position);
                    cells.add(meant.isEmpty() ? cell : cell.holding(ticks.get().denies(cell.text()) ? "" : meant));
                }
            }
        }
        return ticks.isPresent() || hasParts
                ? cells.stream().filter(cell -> !cell.isBlank()).toList()
                : DayCells.codes(cells, alike, context.options(), this::askDropped);
    }

    /** A tick stands for the heading of its part of the day, or else for the shift or times of its line. */
    private String tickedShift(List<TableLine> lines, TableLine line, HeadedDays.Day day, int position) {
        Columns columns = block.columns();
        if (lines.size() == 1 && day.positions().size() == 1) {
            return ownShifts.getOrDefault(line.index(), "");
        }
        DayLabel label = context.label(columns.label(position).content());
        boolean midnight =
                label.remark().isEmpty() && columns.label(position).text().contains("0:00");
        return block.subheadings() != null
                ? block.subheadings().content(position).text()
                : lines.size() > 1 ? secondLabel(line) : midnight ? "0:00" : label.remark();
    }

    private String ownShift(TableLine line) {
        Columns columns = block.columns();
        List<TableCell> cells = IntStream.range(
                        0, block.axis().days().get(0).positions().get(0))
                .filter(position ->
                        position != idColumn && columns.suggests(position, Heading.SHIFT, Heading.START, Heading.END))
                .mapToObj(line::cell)
                .filter(cell -> columns.suggests(cell.column(), Heading.SHIFT) || ClockSpan.isTime(cell.text()))
                .toList();
        List<TableCell> codes =
                line.isColumn() ? List.of() : DayCells.codes(cells, false, context.options(), dropped -> {});
        if (!codes.isEmpty()) {
            cells.forEach(cell -> columns.use(cell.column()));
            report.note("A tick was read as the shift that stands before the days in its line.");
        }
        return codes.isEmpty() ? "" : codes.get(0).text();
    }

    private String secondLabel(TableLine line) {
        int last = block.axis().days().get(0).positions().get(0) - 1;
        return last == idColumn ? "" : line.content(last).text();
    }

    private void askDropped(TableCell cell) {
        if (!droppedAny) {
            report.question(
                    cell,
                    "columns",
                    "Cells such as " + cell.cited()
                            + " were skipped, since another cell gives the shift of that day. Set 'columns' to skip the others instead.");
        }
        droppedAny = true;
    }
}
