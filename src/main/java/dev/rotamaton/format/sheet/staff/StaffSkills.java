package dev.rotamaton.format.sheet.staff;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.Ticks;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Spellings;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Faults;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/** Finds and reads the skills in a table of staff: lists of them, roles, or a column of ticks for each. */
final class StaffSkills {
    private static final int WORK_PER_SKILL = 100;

    private final Columns columns;
    private final SheetContext context;
    private final CellValues values;
    private final Spellings spellings;
    private final Map<String, Set<String>> byId = new HashMap<>();

    /** By position. A column that only says yes or no stands for its heading. */
    private final Map<Integer, Optional<Ticks>> found = new LinkedHashMap<>();

    /** The planner may name several columns. Only where none is named or headed are others taken. */
    StaffSkills(Columns columns, SheetContext context) {
        this.columns = columns;
        this.context = context;
        this.values = new CellValues(context.report());
        this.spellings = new Spellings(context.report());
        Columns.across(columns.body())
                .filter(position -> columns.given(position).equals(Optional.of(Heading.SKILL)))
                .forEach(position -> take(position, ticksIn(position)));
        if (columns.has(Heading.SKILL)) {
            found.putIfAbsent(columns.position(Heading.SKILL), Optional.empty());
        } else {
            takeRoles();
            takeTicks();
        }
    }

    private void take(int position, Optional<Ticks> ticks) {
        found.put(position, ticks);
        columns.add(Heading.SKILL, position);
    }

    private Optional<Ticks> ticksIn(int position) {
        return Ticks.of(columns.values(position).stream());
    }

    private void takeRoles() {
        for (int position : columns.unread()) {
            if (columns.suggests(position, Heading.SKILL)
                    && columns.share(
                                    position,
                                    text -> CellValues.isNumber(text)
                                            || CodeWords.isMark(text)
                                            || text.length() > Faults.LONGEST_ID)
                            == 0) {
                columns.assume(Heading.SKILL, position);
                take(position, Optional.empty());
            }
        }
    }

    /** Ticks under days or shifts say when someone can work. */
    private void takeTicks() {
        List<TableCell> headings = columns.unread().stream()
                .filter(position -> ticksIn(position).isPresent())
                .map(columns::label)
                .filter(label -> label.text().length() <= Faults.LONGEST_ID)
                .toList();
        long ofTimes = headings.stream()
                .filter(label -> label.isBlank()
                        || !context.label(label.content()).isNone()
                        || context.isLikeShift(label.text()))
                .count();
        if (headings.size() > 2 && 4 * ofTimes < headings.size()) {
            context.question(
                    headings.get(0),
                    "columns",
                    "The ticks under " + headings.get(0).cited()
                            + " and the like were read as skills. Set 'columns' to skip those that are not.");
            headings.forEach(label -> take(label.column(), ticksIn(label.column())));
        }
    }

    void read(TableLine line, ObjectNode employee) {
        Set<String> own = byId.computeIfAbsent(employee.path("id").asString(), unseen -> new HashSet<>());
        found.forEach((position, ticks) -> {
            TableCell cell = line.cell(position);
            TableCell listed = ticks.isEmpty() || cell.isBlank()
                    ? cell
                    : cell.holding(
                            ticks.get().denies(cell.text())
                                    ? ""
                                    : columns.label(position).text());
            for (String skill : values.list(listed)) {
                context.budget().spend(WORK_PER_SKILL);
                values.name(listed, skill)
                        .map(name -> spellings.of(listed, name))
                        .filter(own::add)
                        .ifPresent(name -> employee.withArrayProperty("skills").add(name));
            }
        });
    }
}
