package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads who does what from a grid, whose lines are either people with shifts in their cells, or shifts with names. */
final class GridReader {
    /** What a day of work is called where the sheet names no shift. */
    static final String UNNAMED_SHIFT = "work";

    private static final double CLEAR = 2;
    private static final int FEW_CELLS = 12;
    private static final int SAMPLE = 2_000;

    private final DayGrid grid;
    private final SheetContext context;
    private final Report report;

    private GridReader(DayGrid grid, SheetContext context) {
        this.grid = grid;
        this.context = context;
        this.report = context.report();
    }

    static List<Part> read(DayGrid grid, SheetContext context) {
        return new GridReader(grid, context).read();
    }

    private List<Part> read() {
        List<Block> blocks = grid.blocks();
        blocks.forEach(this::requireSize);
        boolean ofPeople = hasLinesOfPeople(blocks.stream()
                .max(Comparator.comparingInt(block -> block.lines().size()))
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
                        ofPeople ? people.get(i).position() : shiftColumn(blocks.get(i), context),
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
            if (!kept.get(i).isEmpty()) {
                parts.add(
                        ofPeople
                                ? new PersonLines(blocks.get(i), people.get(i), context).read(kept.get(i))
                                : ofShifts(kept.get(i), names));
                blocks.get(i)
                        .reportRest(kept.get(i).stream().map(GridLine::line).toList(), context);
            }
        }
        if (parts.isEmpty()) {
            throw InvalidFileException.at(
                    blocks.get(0).lines().get(0).firstFilled(),
                    "layout",
                    "The roster has no rows. Add them, or set 'layout'.");
        }
        requirePlausible(parts, kept.stream().flatMap(List::stream).toList());
        if (ofPeople) {
            Legend.read(grid, kept.stream().flatMap(List::stream).toList(), context);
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
                                    .filter(label -> label.text().length() > FEW_CELLS
                                            && context.label(label).isNone())
                                    .count();
            lost += block.columns().unread().stream()
                    .filter(position -> position > days.getMin() && position < days.getMax())
                    .flatMap(position -> block.columns().values(position).stream())
                    .filter(text -> CellValues.decimal(text).isEmpty())
                    .count();
        }
        TableCell first = parts.get(0).period().cell();
        if (2 * lost > read) {
            report.fault(
                    first,
                    "range",
                    "Much of what stands between the days from here is under none of them. Give each day one column or line, or set 'range' and 'layout'.");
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

    private boolean hasLinesOfPeople(Block block) {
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
if (doubtful || (block.lines().size() == 1 && grid.hasDaysDown() && evidence > -CLEAR)) { report.question(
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
        List<GridLine> lines = GridLine.of(block, likeliestLabels(block, context), context.budget()).stream()
                .filter(line -> line.filled() > 0 && !line.isNumbers())
                .limit(Table.HEAD)
                .toList();
        if (lines.isEmpty()) {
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
                        .filter(text -> !CellValues.isNothing(text))
                        .toList())
                .toList();
        List<String> cells = days.stream().flatMap(List::stream).toList();
        double repeated =
                1 - days.stream().mapToDouble(day -> Set.copyOf(day).size()).sum() / Math.max(1, cells.size());
        double cellLength = cells.stream().mapToInt(GridReader::width).average().orElse(0);
        double labelLength =
                labels.stream().mapToInt(GridReader::width).average().orElse(cellLength);
        SheetOptions options = context.options();
        if (cells.stream().allMatch(CodeWords::isMark)
                && Columns.shareOf(labels, text -> CodeWords.isLikeShift(text, options)) > 0.25) {
            return CLEAR;
        }
        double evidence = 6 * Columns.shareOf(labels, text -> CodeWords.isLikeShift(text, options))
                - 3 * Columns.shareOf(labels, text -> CellValues.decimal(text).isPresent())
                - 10
                        * Columns.shareOf(
                                cells,
                                text -> (CodeWords.isLikeShift(text, options)
                                                && Names.timesIn(text).isEmpty())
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
                                                                text -> CodeWords.isLikeShift(text, context.options())
                                                                        && ClockSpan.parse(text)
                                                                                .isEmpty()
                                                                        && !ClockSpan.isTime(text))
                                                        - 0.5
                                                                * columns.share(
                                                                        position,
                                                                        text -> CellValues.decimal(text)
                                                                                .isPresent()))))
                        .orElse(columns.position(Heading.TEAM));
    }

    /** Finds the column that names the shift of each line, or -1. */
    static int shiftColumn(Block block, SheetContext context) {
        int position = likeliestLabels(block, context);
        if (position >= 0) {
            block.columns().assume(Heading.SHIFT, position);
        }
        return position;
    }

    /** A line without a label goes on with the shift above it. */
    private Part ofShifts(List<GridLine> lines, Names names) {
        Block block = lines.get(0).block();
        List<Part.Entry> entries = new ArrayList<>();
        Set<String> shifts = new HashSet<>();
        Map<String, String> people = new LinkedHashMap<>();
        TableCell shift = lines.get(0).label().holding(UNNAMED_SHIFT);
        TableLine subheadings = block.subheadings();
        boolean ticked = lines.stream().flatMap(line -> line.codes().stream()).allMatch(CodeWords::isMark);
        if (ticked) {
            report.question(
                    shift,
                    "layout",
                    "The cells only tick off shifts, so they were read as those of one person. Set 'layout' if the lines are people.");
        }
        for (GridLine line : lines) {
            shift = line.label().isBlank() ? shift : line.label();
            shifts.add(shift.text());
            String key = Corrections.key(shift.text());
            block.columns().unread().stream()
                    .filter(block::isBeside)
                    .flatMap(position ->
                            ClockSpan.parse(line.line().content(position).text()).stream())
                    .findFirst()
                    .ifPresent(times -> context.legend().putIfAbsent(key, times.toString()));
            for (HeadedDays.Day day : block.axis().days()) {
                for (int position : day.positions()) {
                    boolean byColumn = subheadings != null
                            && (line.label().isBlank()
                                    || CodeWords.isLikeShift(
                                            subheadings.content(position).text(), context.options()));
                    TableCell cell = line.line().cell(position);
                    for (String name : !ticked
                            ? names.in(cell)
                            : cell.isBlank() || CodeWords.isDenial(cell.text()) ? List.<String>of() : List.of("1")) {
                        people.put(name, "");
                        entries.add(new Part.Entry(
                                name,
                                day.offset(),
                                names.timesOf(name, cell)
                                        .orElse(subheadings != null && byColumn ? subheadings.cell(position) : shift)));
                    }
                }
            }
        }
        return new Part(block.axis().period(), shifts, people, Set.of(), entries::stream);
    }
}
