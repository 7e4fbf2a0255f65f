package dev.rotamaton.format.sheet.staff;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.People;
import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.Ticks;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Spellings;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.roster.dated.Employee;
import dev.rotamaton.rule.Spelling;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Reads staff. A person may take several lines; one without an id goes on with the person above. */
public final class StaffSheet {

    private static final Pattern DAYS_OF_ENTITLEMENT = Pattern.compile("\\d{1,3}(?:[.,](?:0|5|25|75))?");
    private static final int WORK_PER_LINE = 100;

    private final SheetContext context;
    private final Report report;
    private final Columns columns;
    private final People people;
    private final CellValues values;
    private final Spellings ids;
    private final Spellings contracts;
    private final StaffSkills skills;
    private final Map<String, ObjectNode> employees = new LinkedHashMap<>();

    private final Map<String, TableLine> firstLines = new HashMap<>();
    private final List<Integer> unread;

    private final boolean percentages;

    private StaffSheet(Table table, SheetContext context) {
        this.context = context;
        this.report = context.report();
        int top = StaffHeader.header(table);
        List<TableLine> lines = table.lines();
        if (top < 0) {
            throw InvalidFileException.settledBy(
                    "range",
                    (lines.isEmpty() ? "The file is empty." : "No header was found.")
                            + " The table needs one such as \"id, name, skills, leave, time off\".");
        }
        TableLine header = lines.get(top);
        if (top + 1 == lines.size()) {
            throw InvalidFileException.at(header.firstFilled(), "Nothing follows this header. Add the lines.");
        }
        context.noteTitles(lines.subList(0, top));
        table.fillMerges(header.index(), new BitSet(), context.budget());
        List<TableLine> body = lines.subList(top + 1, lines.size()).stream()
                .filter(line -> isAboutSomeone(line, header))
                .toList();
        if (body.isEmpty()) {
            throw InvalidFileException.at(header.firstFilled(), "The table names nobody. Add a line for each person.");
        }
        this.columns = new Columns(
                List.of(header), body, Columns.across(lines.subList(top, lines.size())), StaffHeader.HEADINGS, context);
        if (columns.has(Heading.WANT) || columns.has(Heading.AVOID)) {
            columns.unread().stream()
                    .filter(position -> !columns.has(Heading.ON) && Heading.DAY.heads(header.content(position)))
                    .findFirst()
                    .ifPresent(position -> columns.assume(Heading.ON, position));
        }
        columns.unread().stream()
                .filter(position -> columns.has(Heading.NAME)
                        && !columns.has(Heading.ID)
                        && columns.suggests(position, Heading.ID)
                        && Words.of(header.content(position).text()).contains("id"))
                .findFirst()
                .ifPresent(position -> columns.assume(Heading.ID, position));
        this.people = new People(columns, position -> true, context);
        StaffDays.findFurtherColumns(columns, context);
        this.skills = new StaffSkills(columns, context);
        this.unread = columns.unread().stream()
                .filter(position -> !columns.suggests(position, Heading.REMARK))
                .toList();
        int share = columns.position(Heading.SHARE);
        this.percentages = columns.label(share).text().contains("%")
                && columns.share(
                                share,
                                text -> CellValues.decimal(text)
                                        .filter(number -> number.doubleValue() > 2)
                                        .isPresent())
                        > 0;
        this.values = new CellValues(report);
        this.ids = new Spellings(report);
        this.contracts = new Spellings(report);
    }

    public static ObjectNode read(Table table, SheetContext context) {
        return new StaffSheet(table, context).read();
    }

    private ObjectNode read() {
        List<TableLine> lines = columns.body();
        if (!columns.has(Heading.NAME)
                && columns.hint(people.position()).isEmpty()
                && lines.size() > 2
                && Ticks.of(columns.values(people.position()).stream()).isPresent()) {
            throw InvalidFileException.at(
                    columns.firstValue(people.position()),
                    "columns",
                    "No column names the people. Set 'columns', as in A:id; or 'layout' and 'start' if the lines are days.");
        }
        skipEntitlements();
        columns.mark(lines);
        columns.askAboutUnread();
        lines.forEach(line -> context.budget()
                .spend(WORK_PER_LINE
                        + line.contents().stream()
                                .mapToLong(cell -> cell.text().length())
                                .sum()));
        StaffDays days = new StaffDays(columns, lines, context);
        ObjectNode employee = null;
        for (TableLine line : lines) {
            if (employee == null
                    && line.filled().count() == 1
                    && line.content(people.position()).isBlank()
                    && lines.size() > 2
                    && people.name(line).isEmpty()) {
                context.noteSkipped(line, "it heads a section");
                continue;
            }
            employee = employee(line, employee);
            askIfNamesake(line, employee);
            describe(line, employee);
            days.read(line, employee);
        }
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        answer.putArray("employees").addAll(employees.values());
        answer.set("requests", days.requests());
        employees.values().stream()
                .flatMap(person -> Stream.ofNullable(person.get("contract")))
                .distinct()
                .forEach(id -> answer.withArrayProperty("contracts").addObject().set("id", id));
        return answer;
    }

    private boolean isAboutSomeone(TableLine line, TableLine header) {
        String why = Heading.TOTAL.heads(line.firstFilled().content())
                ? "it holds totals"
                : line.contents().equals(header.contents())
                        ? "it repeats the header"
                        : Titles.isComment(line) ? "it is a comment" : "";
        if (!why.isEmpty()) {
            context.noteSkipped(line, why);
        }
        return why.isEmpty();
    }

    /** Under "leave", 27.5 is how many days someone has, and not the 27th of May. */
    private void skipEntitlements() {
        for (Heading heading : List.of(Heading.LEAVE, Heading.TIME_OFF)) {
            int position = columns.position(heading);
            if (position >= 0
                    && columns.given(position).isEmpty()
                    && columns.share(position, DAYS_OF_ENTITLEMENT.asMatchPredicate()) == 1) {
                report.question(
                        columns.label(position),
                        "columns",
                        columns.named(position)
                                + " was skipped: it holds numbers of days. For dates, write 2027-03-08.");
                columns.release(heading);
                columns.use(position);
            }
        }
    }

    /** After a fault it is a stand-in, so that the rest of the line is still checked. */
    private ObjectNode employee(TableLine line, @Nullable ObjectNode above) {
        TableCell cell = line.cell(people.position());
        if (cell.isBlank()) {
            Optional<String> name = people.name(line);
            if (above != null
                    && name.map(own -> isSame(above.path("name").asString(), own))
                            .orElse(true)) {
                return above;
            }
            report.fault(cell, "This line has no id. Add it.");
        }
        Optional<String> id = people.id(line).map(typed -> ids.of(cell, typed));
        ObjectNode fresh = JsonNodeFactory.instance.objectNode().put("id", id.orElse(""));
        ObjectNode employee = id.isEmpty() ? fresh : employees.computeIfAbsent(id.get(), unseen -> fresh);
        if (employees.size() > context.limits().employees()) {
            throw InvalidFileException.at(
                    cell, "A problem has at most " + context.limits().employees() + " employees. Remove some.");
        }
        return employee;
    }

    /** Lines of one name are one person, which is in doubt if they differ in a column that was not read. */
    private void askIfNamesake(TableLine line, ObjectNode employee) {
        TableLine first = firstLines.putIfAbsent(employee.path("id").asString(), line);
        if (first != null
                && !line.content(people.position()).isBlank()
                && unread.stream()
                        .anyMatch(position -> !first.content(position).isBlank()
                                && !line.content(position).isBlank()
                                && !first.content(position).equals(line.content(position)))) {
            TableCell cell = line.cell(people.position());
            report.question(
                    cell,
                    "columns",
                    cell.cited() + " was read as the same person as in "
                            + first.cell(people.position()).address()
                            + ". If they are two, set 'columns' to name the column of ids.");
        }
    }

    private void describe(TableLine line, ObjectNode employee) {
        people.name(line).ifPresent(name -> set(employee, "name", new StringNode(name), line.cell(people.position())));
        TableCell contract = columns.cell(line, Heading.CONTRACT);
        values.name(contract)
                .filter(id -> !CellValues.isNothing(id))
                .ifPresent(id -> set(employee, "contract", new StringNode(contracts.of(contract, id)), contract));
        TableCell share = columns.cell(line, Heading.SHARE);
        share(share).ifPresent(number -> set(employee, "share", employee.numberNode(number.doubleValue()), share));
        skills.read(line, employee);
    }

    private void set(ObjectNode employee, String field, JsonNode value, TableCell cell) {
        JsonNode earlier = employee.putIfAbsent(field, value);
        if (earlier != null && !isSame(earlier.asString(), value.asString())) {
            report.fault(
                    cell,
                    "An earlier line gives "
                            + Spelling.quoted(employee.path("id").asString()) + " the " + field + " "
                            + Spelling.quoted(earlier.asString()) + ", and this one "
                            + Spelling.quoted(value.asString())
                            + ". Correct one, or give this line its own id.");
        }
    }

    private Optional<BigDecimal> share(TableCell cell) {
        if (CellValues.isNothing(cell.text()) || !values.isText(cell)) {
            return Optional.empty();
        }
        String text = Words.key(cell.text());
        boolean percent = text.endsWith("%");
        Optional<BigDecimal> share = CellValues.decimal(percent ? text.substring(0, text.length() - 1) : text)
                .map(number -> percent || percentages ? number.movePointLeft(2) : number)
                .filter(number -> Employee.isShare(number.doubleValue()));
        if (share.isEmpty()) {
            report.fault(cell, cell.quoted() + " is not a share. Write a number above 0, such as 0.6 or 60%.");
        } else if (share.get().doubleValue() > 2) {
            report.note("Shares above 2 were kept as they are; someone without a share has 1. Write 60% for 0.6.");
        }
        return share;
    }

    private static boolean isSame(String one, String other) {
        return Words.key(one).equals(Words.key(other));
    }
}
