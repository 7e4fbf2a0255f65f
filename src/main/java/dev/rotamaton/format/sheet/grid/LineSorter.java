package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells the lines of people or shifts from counts, sections, remarks and legends, by how they compare with the rest. */
final class LineSorter {

    /** What formulas leave that check a roster. */
    private static final Set<String> CHECKS = Set.of("true", "false", "ok");

    private final boolean ofPeople;
    private final SheetContext context;
    private final SymbolReader symbols;

    private final Map<String, Integer> labels = new HashMap<>();
    private final UsualCells usual;
    private final CountLines counts;
    private final BlankLines blanks;

    /** With {@code ofPeople} false, the lines are shifts with names in their cells. */
    LineSorter(List<GridLine> all, boolean ofPeople, SheetContext context) {
        this.usual = new UsualCells(all, ofPeople);
        this.ofPeople = ofPeople;
        this.context = context;
        this.symbols = new SymbolReader(context);
        all.forEach(line -> labels.merge(Words.key(line.label().text()), 1, Integer::sum));
        this.counts = new CountLines(usual, ofPeople, symbols, context);
        this.blanks = new BlankLines(
                all,
                line -> isRemarks(line) || isCommentary(line) || (line.isNumbers() && counts.isTotal(line, List.of())),
                ofPeople,
                labels,
                context);
    }

    /** The lines of one block that are about someone, or some shift. The others are reported. */
    List<GridLine> kept(List<GridLine> lines) {
        List<GridLine> kept = new ArrayList<>();
        List<GridLine> asides = new ArrayList<>();
        Surroundings around = new Surroundings(lines, usual, ofPeople, symbols, context);
        for (int i = 0; i < lines.size(); i++) {
            GridLine line = lines.get(i);
            Optional<String> apart = around.whyApart(i, kept);
            if (context.roleOf(line.line().name()).isPresent() || (apart.isEmpty() && line.filled() == 0)) {
                kept.add(line);
            } else if (apart.isEmpty() && isAside(line, lines, i, kept)) {
                asides.add(line);
            } else {
                (apart.isPresent() ? apart : around.whyStray(i, kept))
                        .ifPresentOrElse(why -> context.askSkipped(line.line(), why), () -> kept.add(line));
            }
        }
        return blanks.sifted(kept, asides);
    }

    /** A column beside those of people with a few phrases of its own. */
    private boolean isCommentary(GridLine line) {
        return ofPeople
                && line.line().isColumn()
                && usual.lines() > 3
                && 2 * line.filled() < line.block().axis().days().size()
                && line.codes().stream()
                        .allMatch(code -> code.contains(" ")
                                && ClockSpan.parse(code).isEmpty()
                                && (Words.of(code).size() > 3 || !context.isLikeShift(ClockSpan.without(code)))
                                && !CodeWords.isAbsence(code)
                                && usual.hasOneOwner(code));
    }

    private boolean isAside(GridLine line, List<GridLine> lines, int i, List<GridLine> kept) {
        Optional<Heading> heading = Heading.suggestedBy(line.label().text());
        boolean shared = line.codes().stream().anyMatch(code -> usual.linesWith(code) > 1 && !usual.hasOneOwner(code));
        if (counts.isTotal(line, kept)) {
            context.noteSkipped(line.line(), "it holds totals");
        } else if (i > 0 && counts.isHours(line, lines.get(i - 1))) {
            context.noteSkipped(line.line(), "it holds the hours of the line before");
        } else if (i == 0 && repeatsWeekly(line)) {
            context.noteSkipped(line.line(), "it names days");
        } else if (line.isNumbers() && counts.isCount(line, lines, i, kept)) {
            context.askSkipped(
                    line.line(), "it holds numbers, where the others hold " + (ofPeople ? "shifts" : "names"));
        } else if (heading.equals(Optional.of(Heading.REMARK))
                && (!shared || (line.line().isColumn() && (ofPeople || !usual.isLikeOthers(line))))) {
            context.noteSkipped(line.line(), "it holds remarks");
        } else if (line.codes().size() >= Period.TELLING
                && line.codes().stream()
                        .allMatch(code -> usual.linesWith(code) <= usual.lines() / Math.max(1, lines.size()) + 1)
                && DayRun.in(line.line(), context)
                        .filter(run ->
                                run.sure() && run.kind() != DayRun.Kind.NUMBER && 5 * run.size() >= 4 * line.filled())
                        .isPresent()) {
            skipDays(line, !kept.isEmpty() && i < lines.size() - 1);
        } else if (!kept.isEmpty() && isLegend(line)) {
            context.noteSkipped(line.line(), "it is part of a legend");
        } else if (isRemarks(line)
                || isCommentary(line)
                || (CHECKS.containsAll(line.codes())
                        && usual.differentCodes() > CHECKS.size() + 1
                        && 2 * usual.linesWith("true") < usual.lines())) {
            context.askSkipped(line.line(), "its cells are unlike those of the other lines");
        } else {
            return false;
        }
        return true;
    }

    /** Amid the rows, dates that were not taken for a header would put the rows below them on the days above. */
    private void skipDays(GridLine line, boolean amidRows) {
        Optional<TableCell> dated = !amidRows
                ? Optional.empty()
                : line.line()
                        .filled()
                        .mapToObj(line.line()::cell)
                        .filter(cell -> context.label(cell.content()).date() != null
                                || context.label(cell.content()).number() > 0)
                        .findFirst();
        dated.ifPresentOrElse(
                cell -> context.fault(
                        cell,
                        "columns",
                        "The days from " + cell.quoted() + " on are written unlike those from "
                                + line.block().axis().period().cell().cited()
                                + ". Write them alike; or set 'columns' to "
                                + line.line().name() + ":skip if they are the same days."),
                () -> context.noteSkipped(line.line(), "it names days"));
    }

    /** Weekdays in words that no locale has: under the header, about nobody, and the same every seven days. */
    private boolean repeatsWeekly(GridLine line) {
        List<Content> cells = line.block().cells(line.line()).toList();
        TableCell label = line.label();
        return label.column() >= 0
                && usual.lines() > 1
                && (label.isBlank()
                        || label.content().equals(line.labelHeading().content()))
                && cells.size() >= Period.WEEK
                && line.codes().size() >= Period.TELLING
                && IntStream.range(Period.WEEK, cells.size())
                        .allMatch(i -> cells.get(i).equals(cells.get(i - Period.WEEK)))
                && !usual.isLikeOthers(line);
    }

    private boolean isLegend(GridLine line) {
        String label = Words.plain(line.line().firstFilled().text());
        long own = line.codes().stream()
                .filter(code -> !symbols.isKnown(code)
                        && (usual.linesWith(code) <= 1 || (ClockSpan.isTime(code) && usual.length() < 4)))
                .count();
        return line.codes().size() == line.filled()
                && 3 * own >= line.filled()
                && (Legend.OPENING.matcher(label).matches()
                        || (!ofPeople
                                && own == line.filled()
                                && labels.getOrDefault(label, 0) > 1
                                && line.codes().stream()
                                        .anyMatch(code -> ClockSpan.within(code).isPresent() || ClockSpan.isTime(code)))
                        || (ofPeople
                                && usual.has(label)
                                && (line.meanLength() > usual.length() + 1
                                        || (line.label().isBlank()
                                                && line.filled() > 1
                                                && own > 0
                                                && line.afterGap()))));
    }

    /** Words that nobody else has, and that are longer than codes are. */
    private boolean isRemarks(GridLine line) {
        int days = line.block().axis().days().size();
        boolean throughout =
                line.codes().size() == 1 && line.filled() > 1 && !line.label().isBlank();
        long odd = line.codes().stream()
                .filter(code -> (usual.linesWith(code) <= 1 || (ofPeople && usual.hasOneOwner(code)))
                        && code.length() > (ofPeople ? 2 * usual.length() + 1 : 1.5 * usual.length() + 3)
                        && !symbols.isKnown(code)
                        && ClockSpan.parse(code).isEmpty()
                        && (line.label().isBlank()
                                || (!CodeWords.isAbsence(code)
                                        && (!ofPeople || line.afterGap() || !code.matches("[a-z]{1,9}")))))
                .count();
        return !throughout
                && (ofPeople || !usual.isLikeOthers(line))
                && usual.lines() > 2
                && ((odd == line.codes().size()
                                && (2 * line.filled() <= days || line.label().isBlank() || line.afterGap())
                                && (ofPeople
                                        || !context.isLikeShift(line.label().text())))
                        || (ofPeople && line.label().isBlank() && line.afterGap() && 3 * odd >= line.filled()));
    }
}
