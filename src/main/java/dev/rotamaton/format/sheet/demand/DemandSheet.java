package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.sheet.text.Spellings;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads demand: one entry for each line of figures. */
public final class DemandSheet {

    private static final Pattern HOURS = Pattern.compile("(?:required|needed|staff|labou?r)?hours(?:required|needed)?");

    private final SheetContext context;
    private final Report report;
    private final DemandLines table;
    private final Period period;
    private final CellValues values;
    private final SymbolReader symbols;
    private final Spellings skills;
    private final Map<JsonNode, TableCell> seen = new HashMap<>();
    private final FigureReader reader;

    private DemandSheet(DemandLines table, SheetContext context) {
        this.context = context;
        this.report = context.report();
        this.table = table;
        this.period = table.period();
        this.values = new CellValues(report);
        this.symbols = new SymbolReader(context);
        this.skills = new Spellings(report);
        this.reader = new FigureReader(context);
    }

    public static ObjectNode write(DemandLines table, SheetContext context) {
        return new DemandSheet(table, context).write();
    }

    private ObjectNode write() {
        if (table.lines().isEmpty()) {
            throw InvalidFileException.at(period.cell(), "No line has figures. Add them.");
        }
        boolean weekly = period.start() == null && period.weekday() != null;
        int days = weekly ? (period.days() + Period.WEEK - 1) / Period.WEEK * Period.WEEK : period.days();
        if (weekly && table.days().size() < Period.TELLING) {
            report.fault(
                    period.cell(),
                    "The days from here do not make whole weeks. Add the others, with 0 where nobody works.");
        } else if (weekly && table.days().size() < days) {
            report.note("Weekdays that the table leaves out were read as days on which nobody works.");
        }
        int toMonday = period.weekday() == null || !weekly
                ? 0
                : Period.WEEK + 1 - period.weekday().getValue();
        List<Integer> inOrder = IntStream.range(0, period.start() == null ? days : 0)
                .mapToObj(day -> (day + toMonday % Period.WEEK) % days)
                .toList();
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        table.lines()
                .forEach(line -> answer.withArrayProperty("demand")
                        .add(entry(
                                line,
                                period.start() == null
                                        ? inOrder
                                        : List.copyOf(line.figures().keySet()))));
        if (period.start() != null) {
            answer.put("start", period.start().toString()).put("days", days);
        } else if (days != Period.WEEK) {
            answer.put("period", days);
        }
        return answer;
    }

    private ObjectNode entry(DemandLines.Line line, List<Integer> days) {
        context.budget().spend(days.size());
        ObjectNode entry = JsonNodeFactory.instance.objectNode();
        TableCell shift = line.shift();
        if (shift.isBlank()) {
            report.fault(shift, "These figures have no shift. Name it, or remove them.");
        } else if (HOURS.matcher(Words.letters(shift.text())).matches()
                && context.corrections().meaningOf(shift.text()).isEmpty()) {
            report.fault(
                    shift,
                    "codes",
                    shift.quoted()
                            + " counts hours, and demand counts people. Give head counts, or set 'codes' if it is a shift.");
        } else if (values.isText(shift)) {
            symbols.symbol(shift, Words.onOneLine(shift.text())).ifPresent(id -> entry.put("shift", id));
        }
        TableCell skill =
                CellValues.isNothing(line.skill().text()) ? line.skill().holding("") : line.skill();
        values.name(skill).ifPresent(name -> entry.put("skill", skills.of(skill, name)));
        TableCell twin = seen.putIfAbsent(entry.deepCopy(), shift);
        if (twin != null) {
            report.question(
                    shift,
                    "columns",
                    "The lines of " + twin.address() + " and " + shift.address()
                            + " are for the same shift. Both hold. Set 'columns' if a column gives their skills.");
        }
        LocalDate start = period.start();
        if (start != null) {
            days.forEach(day ->
                    entry.withArrayProperty("dates").add(start.plusDays(day).toString()));
        }
        Figure blank = skill.isBlank() ? Figure.NOBODY : Figure.ANY;
        List<Figure> figures = days.stream()
                .map(day -> Optional.ofNullable(line.figures().get(day))
                        .map(cell -> reader.read(cell, blank))
                        .orElse(table.days().contains(day) ? blank : Figure.NOBODY))
                .toList();
        if (!skill.isBlank() && figures.stream().anyMatch(figure -> figure.min() > 0 && figure.min() == figure.max())) {
            report.note("A plain number beside the skill in " + skill.address()
                    + " allows no more people with it than that. Write 1+ for at least one.");
        }
        new DemandBounds(entry, figures, context).write(line.underWeight(), line.overWeight());
        return entry;
    }
}
