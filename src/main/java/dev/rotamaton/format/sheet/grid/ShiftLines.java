package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Names;
import dev.rotamaton.format.sheet.header.HeadedDays;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.plan.Part;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a block whose lines are shifts, with names in their cells. */
final class ShiftLines {

    private final Names names;
    private final SheetContext context;

    ShiftLines(Names names, SheetContext context) {
        this.names = names;
        this.context = context;
    }

    /** A line without a label goes on with the shift above it. */
    Part read(List<GridLine> lines) {
        Block block = lines.get(0).block();
        List<Part.Entry> entries = new ArrayList<>();
        Set<String> shifts = new HashSet<>();
        Map<String, String> people = new LinkedHashMap<>();
        TableCell shift = lines.get(0).label().holding(Part.UNNAMED_SHIFT);
        TableLine subheadings = block.subheadings();
        boolean ticked = lines.stream().flatMap(line -> line.codes().stream()).allMatch(CodeWords::isMark);
        if (ticked) {
            context.question(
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
                                    || context.isLikeShift(
                                            subheadings.content(position).text()));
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
