package dev.rotamaton.format.sheet.option;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLimits;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * What all the steps of one import share.
 *
 * @param legend what the file says of a code, by its {@link Corrections#key}
 * @param besides the first lines of the sheets that hold no table of days
 * @param codes those that the cells hold, each with its count and meaning
 */
public record SheetContext(
        SheetOptions options,
        Limits limits,
        TableLimits sizes,
        Budget budget,
        Report report,
        Map<Content, DayLabel> labels,
        Map<String, String> legend,
        List<TableLine> besides,
        ArrayNode codes) {
    public SheetContext(SheetOptions options, Limits limits, TableLimits sizes) {
        this(
                options,
                limits,
                sizes,
                limits.budget(() -> false),
                new Report(),
                new HashMap<>(),
                new HashMap<>(),
                new ArrayList<>(),
                JsonNodeFactory.instance.arrayNode());
    }

    private static final int WORK_PER_LABEL = 500;
    private static final Map<String, String> NAMED_TIMES =
            Map.of("noon", "12:00", "midday", "12:00", "midnight", "00:00");

    public Corrections corrections() {
        return options.corrections();
    }

    public DayLabel label(Content content) {
        return labels.computeIfAbsent(content, unseen -> {
            budget.poll(WORK_PER_LABEL);
            return DayLabel.of(content);
        });
    }

    /** Of a cell that may hold a date too. */
    public String timeIn(String text) {
        String remark = label(Content.of(text)).remark();
        return ClockSpan.isTime(remark) ? remark : NAMED_TIMES.getOrDefault(Words.key(text), text);
    }

    public boolean isLikeShift(String text) {
        return CodeWords.isLikeShift(text, options);
    }

    /** The columns of a table, which take room for their blank cells too. */
    public List<TableLine> transposed(Table table) {
        long width = table.lines().stream().mapToInt(TableLine::width).max().orElse(0);
        if (width * table.lines().size() > sizes.cells()) {
            throw InvalidFileException.settledBy(
                    "range", "This table is too large to import. Set 'range' to a part of it.");
        }
        return TableLine.transposed(table.lines());
    }

    /** What the planner has said that a row or column holds. */
    public Optional<Heading> roleOf(String line) {
        return Optional.ofNullable(corrections().columns().get(line));
    }

    public void note(String text) {
        report.note(text);
    }

    public void question(TableCell cell, String parameter, String detail) {
        report.question(cell, parameter, detail);
    }

    public void fault(TableCell cell, String parameter, String detail) {
        report.fault(cell, parameter, detail);
    }

    public void noteSkipped(TableLine line, String why) {
        report.note(skipped(line, why));
    }

    /** For a line that may have been part of the table after all. */
    public void askSkipped(TableLine line, String why) {
        report.question(
                line.firstFilled(),
                "columns",
                skipped(line, why) + " Set 'columns' to " + line.name() + ":id to read it.");
    }

    private String skipped(TableLine line, String why) {
        report.mark(line.firstFilled(), line.cell(line.width() - 1), "skipped");
        return "The " + (line.isColumn() ? "column" : "line") + " with "
                + line.firstFilled().cited() + " was skipped: " + why + ".";
    }

    public void noteTitles(List<TableLine> titles) {
        if (!titles.isEmpty()) {
            report.note("Skipped "
                    + (titles.get(0).isColumn()
                            ? "before the days: " + Wording.count(titles.size(), "column")
                            : "above the header: " + Wording.count(titles.size(), "line"))
                    + ", from " + titles.get(0).firstFilled().cited() + ".");
        }
    }
}
