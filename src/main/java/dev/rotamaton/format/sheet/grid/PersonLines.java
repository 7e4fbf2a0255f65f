package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.People;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.plan.Part;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a block whose lines are people. A person may take several lines, if most of them do. */
final class PersonLines {
    private final Block block;
    private final People people;
    private final SheetContext context;
    private final Report report;
    private final SheetKind kind;

    PersonLines(Block block, People people, SheetKind kind, SheetContext context) {
        this.kind = kind;
        this.block = block;
        this.people = people;
        this.context = context;
        this.report = context.report();
    }

    Part read(List<GridLine> lines) {
        Map<String, List<TableLine>> rows = new LinkedHashMap<>();
        Map<String, String> names = new LinkedHashMap<>();
        for (List<TableLine> own : grouped(lines)) {
            if (own.get(0).isColumn()
                    && !rows.isEmpty()
                    && people.position() >= 0
                    && own.get(0).content(people.position()).isBlank()) {
                context.askSkipped(own.get(0), "it is headed with no name");
                continue;
            }
            String id = id(own.get(0), rows);
            rows.put(id, own);
            names.put(id, people.name(own.get(0)).orElse(""));
        }
        Set<Part.Trait> traits = EnumSet.of(Part.Trait.GRID);
        if (people.hasNames()) {
            traits.add(Part.Trait.NAMED);
        }
        boolean counted = block.columns().label(people.position()).isBlank()
                && List.copyOf(rows.keySet())
                        .equals(IntStream.rangeClosed(1, rows.size())
                                .mapToObj(Integer::toString)
                                .toList());
        Layout given = context.corrections().layout();
        if (given == null ? !people.hasNames() && (people.areTeams() || counted) : given == Layout.ROTATION) {
            traits.add(Part.Trait.ROTATION);
        }
        PersonDays days = new PersonDays(block, people.position(), rows.values(), lines, kind, context);
        return new Part(
                block.axis().period(),
                rows.keySet(),
                names,
                traits,
                () -> rows.entrySet().stream()
                        .flatMap(row -> block.axis().days().stream()
                                .flatMap(day -> days.codes(row.getValue(), day).stream()
                                        .map(code -> new Part.Entry(row.getKey(), day.offset(), code)))));
    }

    private List<List<TableLine>> grouped(List<GridLine> lines) {
        List<List<TableLine>> groups = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            GridLine line = lines.get(i);
            if (i > 0
                    && people.position() >= 0
                    && !line.afterGap()
                    && people.wholeName(line.line())
                            .equals(
                                    line.label().isBlank()
                                            ? ""
                                            : people.wholeName(lines.get(i - 1).line()))
                    && (line.label().isBlank()
                            || line.label()
                                    .content()
                                    .equals(lines.get(i - 1).label().content()))) {
                groups.get(groups.size() - 1).add(line.line());
            } else {
                groups.add(new ArrayList<>(List.of(line.line())));
            }
        }
        List<List<TableLine>> longer =
                groups.stream().filter(group -> group.size() > 1).toList();
        boolean timed = lines.stream()
                .flatMap(line -> line.codes().stream())
                .anyMatch(
                        code -> ClockSpan.isTime(code) || ClockSpan.parse(code).isPresent());
        if (longer.isEmpty() || !(timed || (longer.size() > 1 && 3 * longer.size() >= groups.size()))) {
            return lines.stream().map(line -> List.of(line.line())).toList();
        }
        TableCell second = longer.get(0).get(1).firstFilled();
        report.question(
                second,
                "columns",
                "Lines such as that with " + second.cited()
                        + " were read as part of the person before. Set 'columns' to skip those that are not.");
        return groups;
    }

    private String id(TableLine line, Map<String, List<TableLine>> before) {
        if (people.position() < 0) {
            report.note("There is no id column, so the rows were numbered from 1.");
            return Integer.toString(before.size() + 1);
        }
        TableCell cell = line.cell(people.position());
        String name = people.wholeName(line);
        if (cell.isBlank() && name.isEmpty()) {
            report.fault(cell, "columns", "This row has no id. Add it, or set 'columns' to " + line.name() + ":skip.");
        } else if (cell.isBlank()) {
            report.note("The row of " + Spelling.quoted(name) + " has no id in " + cell.address()
                    + ", so the name is its id.");
        }
        String id = cell.isBlank() ? name : people.id(line).orElse("");
        List<TableLine> twin = before.get(id);
        if (twin == null || id.isEmpty()) {
            return id;
        }
        String again = Spelling.quoted(id) + " has a row already, in "
                + twin.get(0).cell(people.position()).address();
        if (Words.key(block.columns().label(people.position()).text()).equals("id")) {
            report.fault(cell, "columns", again + ". Remove one.");
        }
        String other = IntStream.iterate(2, count -> count + 1)
                .mapToObj(count -> id + " (" + count + ")")
                .filter(free -> !before.containsKey(free))
                .findFirst()
                .orElseThrow();
        context.budget().spend(before.size());
        report.question(
                cell,
                "columns",
                again + ", so the one in " + cell.address() + " was called " + Spelling.quoted(other)
                        + ". If they are one person, join the rows.");
        return other;
    }
}
