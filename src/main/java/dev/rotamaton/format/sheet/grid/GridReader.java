package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Names;
import dev.rotamaton.format.sheet.column.People;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.plan.Part;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads who does what from a grid, whose lines are either people with shifts in their cells, or shifts with names. */
public final class GridReader {

    private static final int LONGEST_SUBHEADING = 12;

    private final DayGrid grid;
    private final SheetContext context;
    private final Report report;

    private GridReader(DayGrid grid, SheetContext context) {
        this.grid = grid;
        this.context = context;
        this.report = context.report();
    }

    public static List<Part> read(DayGrid grid, SheetContext context) {
        return new GridReader(grid, context).read();
    }

    private List<Part> read() {
        List<Block> blocks = grid.blocks();
        blocks.forEach(this::requireSize);
        boolean ofPeople = new LineMeaning(grid, context)
                .hasLinesOfPeople(blocks.stream()
                        .max(Comparator.comparingLong(GridReader::cellsInFullLines))
                        .orElseThrow());
        if (context.corrections().layout() == null && (grid.hasDaysDown() || !ofPeople)) {
            Layout layout = ofPeople
                    ? Layout.DAYS_BY_PEOPLE
                    : grid.hasDaysDown() ? Layout.DAYS_BY_SHIFTS : Layout.SHIFTS_BY_DAYS;
            report.assume("layout", layout.toString());
            report.note("The layout was read as " + layout + (ofPeople ? "." : ", with names in the cells."));
        }
        List<People> people = ofPeople
                ? blocks.stream()
                        .map(block -> new People(block.columns(), block::isBeside, context))
                        .toList()
                : List.of();
        List<List<GridLine>> lines = IntStream.range(0, blocks.size())
                .mapToObj(i -> GridLine.of(
                        blocks.get(i),
                        ofPeople ? people.get(i).position() : LineMeaning.shiftColumn(blocks.get(i), context),
                        context.budget()))
                .toList();
        LineSorter sorter = new LineSorter(lines.stream().flatMap(List::stream).toList(), ofPeople, context);
        List<List<GridLine>> kept = lines.stream().map(sorter::kept).toList();
        Names names = new Names(
                ofPeople
                        ? Stream.empty()
                        : kept.stream()
                                .flatMap(List::stream)
                                .flatMap(line -> line.block().cells(line.line())),
                context);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            if (i > 0 && !kept.get(i).isEmpty() && repeatsHeader(kept.get(i), kept.get(i - 1))) {
                kept.get(i)
                        .forEach(line -> context.askSkipped(
                                line.line(), "it has no shifts, and the days above it only close the table"));
            } else if (!kept.get(i).isEmpty()) {
                parts.add(
                        ofPeople
                                ? new PersonLines(blocks.get(i), people.get(i), grid.kind(), context).read(kept.get(i))
                                : new ShiftLines(names, context).read(kept.get(i)));
                blocks.get(i)
                        .reportRest(kept.get(i).stream().map(GridLine::line).toList(), context);
            }
        }
        if (parts.stream().allMatch(part -> part.people().isEmpty())) {
            throw InvalidFileException.at(
                    blocks.get(0).lines().get(0).firstFilled(),
                    "layout",
                    "The roster has no rows. Add them, or set 'layout'.");
        }
        requirePlausible(parts, kept.stream().flatMap(List::stream).toList());
        if (ofPeople) {
            Legend.read(
                    grid,
                    kept.stream()
                            .flatMap(List::stream)
                            .filter(line -> line.filled() > 0)
                            .toList(),
                    context);
        }
        return parts;
    }

    /** A reading that makes little sense of the table is a fault, until the planner has said how to read it. */
    private void requirePlausible(List<Part> parts, List<GridLine> kept) {
        Corrections given = context.corrections();
        if (given.layout() != null || given.range() != null || !given.columns().isEmpty()) {
            return;
        }
        long read = kept.stream().mapToLong(GridLine::filled).sum();
        long lost = 0;
        for (Block block : grid.blocks()) {
            IntSummaryStatistics days = block.positions().summaryStatistics();
            lost += block.subheadings() != null
                    ? 0
                    : block.lines().size()
                            * block.axis().days().stream()
                                    .flatMap(day -> day.positions().stream().skip(1))
                                    .map(position ->
                                            block.columns().label(position).content())
                                    .filter(label -> label.text().length() > LONGEST_SUBHEADING
                                            && context.label(label).isNone())
                                    .count();
            lost += block.columns().unread().stream()
                    .filter(position -> position > days.getMin() && position < days.getMax())
                    .flatMap(position -> block.columns().values(position).stream())
                    .filter(text -> !CellValues.isNumber(text))
                    .count();
        }
        TableCell first = parts.get(0).period().cell();
        if (2 * lost > read) {
            report.fault(
                    first,
                    "range",
                    "Much of what stands between the days from here is under none of them. Give each day one column or line, or set 'range' and 'layout'.");
        }

        if (!parts.get(0).traits().contains(Part.Trait.GRID) && ticks() > 2 * read) {
            report.fault(
                    first,
                    "range",
                    "Most cells under the days from here are ticks, which name neither people nor shifts. Head each with its shift, or set 'range' and 'layout'.");
        }
        if (grid.hasDaysDown() && parts.get(0).traits().contains(Part.Trait.GRID) && shareNoCodes(kept)) {
            report.fault(
                    first,
                    "layout",
                    "The columns beside the days from here have no codes in common, as those of people would. Set 'layout' to list, or else to days-by-people or days-by-shifts.");
        }
        if (parts.stream()
                .anyMatch(part -> !part.traits().contains(Part.Trait.GRID)
                        && !Collections.disjoint(part.labels(), part.people().keySet()))) {
            report.fault(
                    first,
                    "layout",
                    "The same words stand for people and for shifts here. Set 'layout', and 'range' if there are other lines above the table.");
        }
    }

    /** Some sheets name the days again at their foot. */
    private static boolean repeatsHeader(List<GridLine> lines, List<GridLine> before) {
        Set<String> labels = before.stream().map(line -> line.label().text()).collect(Collectors.toSet());
        return lines.stream()
                .allMatch(line ->
                        line.filled() == 0 && !labels.contains(line.label().text()));
    }

    private static boolean shareNoCodes(List<GridLine> lines) {
        Map<String, Long> spread = lines.stream()
                .flatMap(line -> line.codes().stream())
                .collect(Collectors.groupingBy(code -> code, Collectors.counting()));
        return spread.size() > 2 * lines.size()
                && lines.size() > 1
                && 10 * spread.values().stream().filter(count -> count > 1).count() < spread.size();
    }

    /** A legend below the last block must not make that the most telling. */
    private static long cellsInFullLines(Block block) {
        return block.lines().stream()
                .limit(Table.HEAD)
                .mapToLong(line -> block.cells(line).count())
                .map(cells -> cells > 3 ? Table.HEAD * cells : cells)
                .sum();
    }

    private long ticks() {
        return grid.blocks().stream()
                .flatMap(block -> block.lines().stream().flatMap(block::cells))
                .filter(cell -> CodeWords.isMark(cell.text()))
                .count();
    }

    private void requireSize(Block block) {
        int most = Math.min(
                context.limits().mostRows(),
                context.sizes().cells() / block.axis().days().size());
        if (block.lines().size() > most) {
            throw InvalidFileException.at(
                    block.lines().get(most).firstFilled(),
                    "This roster is too large to import: it has more than " + most + " rows. Import it in parts.");
        }
    }
}
