package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Names;
import dev.rotamaton.format.sheet.header.HeadedDays;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.Ticks;
import dev.rotamaton.format.sheet.plan.Part;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        TableLine captions = null;
        Optional<Ticks> ticks = Ticks.of(lines.stream().flatMap(line -> line.codes().stream()));
        if (ticks.isPresent()) {
            context.question(
                    shift,
                    "layout",
                    "The cells only tick off shifts, so they were read as those of one person. Set 'layout' if the lines are people.");
        }
        for (GridLine line : lines) {
            if (!line.label().isBlank()) {
                shift = afternoon(shortened(line.label()), shift);
                captions = null;
            } else if (isCaption(line)) {
                captions = line.codes().size() > 1 ? line.line() : null;
                shift = shortened(line.line().firstFilled());
                continue;
            }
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
                    TableCell ofLine = subheadings != null && byColumn
                            ? subheadings.cell(position)
                            : captions != null && !captions.content(position).isBlank()
                                    ? captions.cell(position)
                                    : shift;
                    for (Names.Named named : ticks.isEmpty()
                            ? names.in(cell)
                            : cell.isBlank() || ticks.get().denies(cell.text())
                                    ? List.<Names.Named>of()
                                    : List.of(new Names.Named("1", cell.holding("")))) {
                        people.put(named.name(), "");
                        entries.add(new Part.Entry(
                                named.name(),
                                day.offset(),
                                named.or(ofLine, ofLine.text().equals(Part.UNNAMED_SHIFT))));
                    }
                }
            }
        }
        return new Part(block.axis().period(), shifts, people, Set.of(), entries::stream);
    }

    /** A line such as "days off", or one with a shift for each day, may stand above the names. */
    private boolean isCaption(GridLine line) {
        return line.block()
                .cells(line.line())
                .map(Content::text)
                .allMatch(code -> !CellValues.isNothing(code)
                        && !Names.isLabelled(code)
                        && (context.isLikeShift(code)
                                || (line.afterGap() && (CodeWords.meansOff(code) || CodeWords.meansLeave(code)))));
    }

    private static TableCell afternoon(TableCell label, TableCell before) {
        return ClockSpan.ofSlot(before.text())
                .flatMap(earlier -> ClockSpan.ofSlot(label.text())
                        .flatMap(own -> Optional.of(own.after(earlier.start(), label.text()))
                                .filter(later -> !later.equals(own))))
                .map(later -> label.holding(later.isMoment() ? later.from().toString() : later.toString()))
                .orElse(label);
    }

    /** A heading may go on to describe its shift, at more length than an id may have. */
    private TableCell shortened(TableCell label) {
        String text = Words.onOneLine(label.text());
        if (text.length() <= Faults.LONGEST_ID) {
            return label;
        }
        String place = "… " + label.address();
        context.question(
                label,
                "codes",
                label.cited() + " is too long for a shift, and was cut short. Set 'codes' to rename it.");
        return label.holding(
                text.substring(0, text.offsetByCodePoints(Faults.LONGEST_ID - place.length(), -1)) + place);
    }
}
