package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.grid.Block;
import dev.rotamaton.format.sheet.grid.DayGrid;
import dev.rotamaton.format.sheet.grid.LineMeaning;
import dev.rotamaton.format.sheet.header.HeadedDays;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.plan.JoinedPeriods;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads demand whose days run across or down. */
public final class DemandGrid {

    private static final Set<String> REQUIRED =
            Words.listed("required, needed, demand, target, soll, bedarf, besoin, requerido, 必要人数");

    private DemandGrid() {}

    public static DemandLines read(DayGrid grid, SheetContext context) {
        List<List<DemandLines.Line>> blocks =
                grid.blocks().stream().map(block -> linesOf(block, context)).toList();
        JoinedPeriods timeline = JoinedPeriods.of(
                grid.blocks().stream().map(block -> block.axis().period()).toList(),
                blocks.stream()
                        .map(lines -> lines.stream().map(DemandLines.Line::key).collect(Collectors.toSet()))
                        .toList(),
                context);
        DemandLines all = new DemandLines(timeline.whole(), new TreeSet<>(), new ArrayList<>());
        Map<String, List<DemandLines.Line>> byKey = new HashMap<>();
        for (int i = 0; i < blocks.size(); i++) {
            int offset = timeline.offsets().get(i);
            blocks.get(i)
                    .forEach(line -> line.figures()
                            .forEach((day, figure) -> all.put(byKey, line, offset + day, figure, context)));
        }
        return all;
    }

    private static List<DemandLines.Line> linesOf(Block block, SheetContext context) {
        Columns columns = block.columns();
        int key = LineMeaning.shiftColumn(block, context);
        TableLine subheadings = block.subheadings();
        if (key < 0) {
            throw InvalidFileException.at(
                    block.axis().period().cell(), "columns", "No column names the shifts. Add one, headed \"shift\".");
        }
        DemandLines.findSkill(columns, block::isBeside, List.of(key));
        if (subheadings == null
                && Columns.shareOf(
                                block.lines().stream()
                                        .limit(Table.HEAD)
                                        .flatMap(block::cells)
                                        .map(Content::text)
                                        .toList(),
                                text -> ClockSpan.parse(text).isPresent()
                                        && Figure.parse(text).isEmpty())
                        > 0.5) {
            return seats(block, key, context);
        }
        // Lines of one post that differ in their times are different shifts.
        List<Integer> times = columns.unread().stream()
                .filter(position -> block.isBeside(position)
                        && columns.suggests(position, Heading.START, Heading.END)
                        && !columns.has(Heading.SKILL)
                        && !columns.determines(key, position))
                .toList();
        times.stream().filter(position -> times.size() == 2).forEach(columns::use);
        // Beside what is required, a sheet may count who is there.
        boolean compares =
                columns.values(columns.position(Heading.SKILL)).stream().anyMatch(DemandGrid::saysRequired);
        SymbolReader symbols = new SymbolReader(context);
        List<DemandLines.Line> lines = new ArrayList<>();
        List<TableLine> read = new ArrayList<>();
        TableCell shift = block.lines().get(0).cell(key);
        for (TableLine line : block.lines()) {
            TableCell own = line.cell(key);
            TableCell skill = columns.cell(line, Heading.SKILL);
            shift = own.isBlank() && !skill.isBlank() ? shift : own;
            if (times.size() == 2 && !own.isBlank()) {
                shift = own.holding(
                        own.text() + " " + line.content(times.get(0)).text() + "-"
                                + line.content(times.get(1)).text());
            }
            if ((Heading.TOTAL.heads(own.isBlank() ? line.firstFilled().content() : own.content())
                            || Heading.REMARK.isSuggestedBy(own.content()))
                    && !symbols.isShift(own.text())) {
                context.noteSkipped(line, "it holds totals or remarks");
            } else if (compares && !saysRequired(skill.text())) {
                context.question(
                        skill,
                        "range",
                        "The line with " + skill.cited() + " was skipped: another says what is required.");
            } else if (block.cells(line).findAny().isEmpty()) {
                context.noteSkipped(line, "it has no figures");
            } else {
                read.add(line);
                for (int part = 0;
                        part
                                < (subheadings == null
                                        ? 1
                                        : block.axis().days().get(0).positions().size());
                        part++) {
                    TableCell below = subheadings == null
                            ? (compares ? skill.holding("") : skill)
                            : subheadings.cell(
                                    block.axis().days().get(0).positions().get(part));
                    // With a column for each shift under each day, the lines are skills; or the other way round.
                    DemandLines.Line entry = subheadings == null
                                    || (context.isLikeShift(shift.text()) && !context.isLikeShift(below.text()))
                            ? DemandLines.Line.of(line, shift, below, columns)
                            : DemandLines.Line.of(line, below, block.lines().size() > 1 ? own : skill, columns);
                    for (HeadedDays.Day day : block.axis().days()) {
                        entry.figures()
                                .put(day.offset(), line.cell(day.positions().get(0) + part));
                    }
                    lines.add(entry);
                }
            }
        }
        columns.unread().stream()
                .filter(position -> !block.isBeside(position)
                        && columns.hint(position).isEmpty()
                        && Heading.of(columns.label(position).content()).isEmpty())
                .forEach(position -> block.reportIfDay(position, read, context));
        columns.askAboutUnread();
        block.mark(read, context.report());
        return lines;
    }

    private static boolean saysRequired(String label) {
        return REQUIRED.contains(Words.letters(label));
    }

    /** Each line is a place to fill, with its role and its times on each day. */
    private static List<DemandLines.Line> seats(Block block, int key, SheetContext context) {
        DemandLines all = new DemandLines(block.axis().period(), new TreeSet<>(), new ArrayList<>());
        Map<String, List<DemandLines.Line>> byKey = new HashMap<>();
        for (TableLine line : block.lines()) {
            for (HeadedDays.Day day : block.axis().days()) {
                TableCell times = line.cell(day.positions().get(0));
                if (!CodeWords.mayMeanOff(times.text())) {
                    all.addOne(
                            byKey,
                            DemandLines.Line.of(line, times, line.cell(key), block.columns()),
                            day.offset(),
                            context);
                }
            }
        }
        for (DemandLines.Line line : all.lines()) {
            all.days()
                    .forEach(day -> line.figures().putIfAbsent(day, line.shift().holding("0")));
        }
        context.question(
                block.lines().get(0).cell(key),
                "layout",
                "The cells hold times, so each was read as a need for one person with the skill of its line.");
        block.mark(block.lines(), context.report());
        return all.lines();
    }
}
