package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the lines of people or shifts from counts, sections, remarks and legends, by how they compare with the rest. */
final class LineSorter {

    /** Beyond this, adding up for every line would take long, and totals are still known by their form. */
    private static final int MOST_TALLIED = 150;

    /** What formulas leave that check a roster. */
    private static final Set<String> CHECKS = Set.of("true", "false", "ok");

    private static final Set<String> TICKS = Set.of("0", "1");

    private final List<GridLine> all;
    private final boolean ofPeople;
    private final SheetContext context;
    private final SymbolReader symbols;

    /** In how many lines that are not all numbers each code stands. */
    private final Map<String, Integer> spread = new HashMap<>();

    /** The label of all the lines with a code, or nothing if they differ. */
    private final Map<String, String> owners = new HashMap<>();

    /** The same for words, since cells with several names are seldom alike. */
    private final Map<String, Integer> wordSpread = new HashMap<>();

    private final Map<String, Integer> labels = new HashMap<>();
    private final BlankLines blanks;
    private final boolean numericCodes;
    private final double usualLength;

    /** With {@code ofPeople} false, the lines are shifts with names in their cells. */
    LineSorter(List<GridLine> all, boolean ofPeople, SheetContext context) {
        this.all = all;
        this.ofPeople = ofPeople;
        this.context = context;
        this.symbols = new SymbolReader(context);
        List<GridLine> worded = all.stream()
                .filter(line -> line.filled() > 0 && !line.isNumbers())
                .toList();
        worded.forEach(line -> line.codes().forEach(code -> {
            spread.merge(code, 1, Integer::sum);
            owners.merge(code, line.label().text(), (one, other) -> one.equals(other) ? one : "");
        }));
        worded.stream()
                .filter(line -> !ofPeople)
                .forEach(line -> words(line).forEach(word -> wordSpread.merge(word, 1, Integer::sum)));
        all.forEach(line -> labels.merge(Words.key(line.label().text()), 1, Integer::sum));
        List<GridLine> full = worded.stream()
                .filter(line -> !line.label().isBlank()
                        && 3 * line.filled() >= line.block().axis().days().size())
                .toList();
        this.numericCodes = (full.isEmpty()
                        && worded.stream().mapToInt(GridLine::filled).sum()
                                < all.stream()
                                        .filter(GridLine::isNumbers)
                                        .mapToInt(GridLine::filled)
                                        .sum())
                || 2
                                * full.stream()
                                        .flatMap(line -> line.block().cells(line.line()))
                                        .limit(1_000)
                                        .filter(cell -> CellValues.isNumber(cell.text()))
                                        .count()
                        > Math.min(
                                1_000, full.stream().mapToInt(GridLine::filled).sum());
        double[] lengths = (full.isEmpty() ? worded : full)
                .stream().mapToDouble(GridLine::meanLength).sorted().toArray();
        this.usualLength = lengths.length == 0 ? 1 : lengths[(lengths.length - 1) / 2];
        this.blanks = new BlankLines(all, line -> isRemarks(line) || isCommentary(line), ofPeople, labels, context);
    }

    /** The lines of one block that are about someone, or some shift. The others are reported. */
    List<GridLine> kept(List<GridLine> lines) {
        List<GridLine> kept = new ArrayList<>();
        boolean otherTable = false;
        Set<String> beforeGap = Set.of();
        List<GridLine> asides = new ArrayList<>();
        int pairs = ofPeople ? pairs(lines) : 0;
        boolean pastGap = false;
        int end = IntStream.range(0, lines.size())
                .filter(i -> isLikeOthers(lines.get(i)) && !isMarginal(lines.get(i)))
                .max()
                .orElse(0);
        for (int i = 0; i < lines.size(); i++) {
            GridLine line = lines.get(i);
            pastGap |= line.afterGap();
            otherTable = (otherTable && !line.afterGap())
                    || (i > 0 && isDated(line) && !isDated(lines.get(0)))
                    || (i > 0 && line.afterGap() && line.filled() > 0 && headsOtherTable(line, lines, i));
            if (line.afterGap() && line.line().isColumn() && beforeGap.isEmpty() && kept.size() > 1) {
                beforeGap =
                        kept.stream().flatMap(other -> other.codes().stream()).collect(Collectors.toSet());
            }
            if (context.roleOf(line.line().name()).isPresent()) {
                kept.add(line);
            } else if (otherTable || isBeside(line, beforeGap)) {
                context.askSkipped(line.line(), "it is part of another table");
            } else if (i % 2 == 1 && i < 2 * pairs) {
                context.askSkipped(line.line(), "it only says more of the person before");
            } else if (!ofPeople
                    && pastGap
                    && line.filled() > 0
                    && isNamed(line.label().text())) {
                context.askSkipped(line.line(), "it is about a person, where the others are about shifts");
            } else if (line.filled() > 0 && isAside(line, lines, i, kept)) {
                asides.add(line);
            } else if (line.filled() > 0
                    && i > end
                    && isMarginal(line)
                    && lines.subList(end + 1, i + 1).stream().limit(Table.HEAD).anyMatch(GridLine::afterGap)
                    && lines.get(end).filled() > Period.WEEK
                    && (i + 1 < lines.size() && isMarginal(lines.get(i + 1)) || isMarginal(lines.get(i - 1)))) {
                context.askSkipped(line.line(), "it looks like part of a legend");
            } else if (line.filled() > 0
                    && isStray(
                            line,
                            i > end
                                    && (line.afterGap()
                                            || kept.isEmpty()
                                            || !kept.get(kept.size() - 1).equals(lines.get(i - 1))))) {
                context.askSkipped(line.line(), "its few cells are found in no other line");
            } else {
                kept.add(line);
            }
        }
        return blanks.sifted(kept, asides);
    }

    /** Whether its cells keep to the first few of many days, as those of a legend under the table do. */
    private static boolean isMarginal(GridLine line) {
        return line.filled() > 0
                && line.block().axis().days().size() >= 2 * Period.WEEK
                && line.block()
                        .positions()
                        .skip(3)
                        .allMatch(position -> line.line().content(position).isBlank());
    }

    /** How many people have a second line, with hardly any cells and a label that recurs, such as a job title. */
    private static int pairs(List<GridLine> lines) {
        int pairs = (int) IntStream.range(0, lines.size() / 2)
                .takeWhile(i ->
                        lines.get(2 * i).filled() > 2 * lines.get(2 * i + 1).filled()
                                && !lines.get(2 * i + 1).label().isBlank())
                .count();
        boolean paired = pairs > 2
                && 4 * pairs > lines.size()
                && 2
                                * IntStream.range(0, pairs)
                                        .mapToObj(i ->
                                                lines.get(2 * i + 1).label().text())
                                        .distinct()
                                        .count()
                        <= pairs + 1
                && IntStream.range(0, pairs)
                        .noneMatch(i -> lines.get(2 * i)
                                .label()
                                .content()
                                .equals(lines.get(2 * i + 1).label().content()));
        return paired ? pairs : 0;
    }

    /** A column beside those of people with a few phrases of its own. */
    private boolean isCommentary(GridLine line) {
        return ofPeople
                && line.line().isColumn()
                && all.size() > 3
                && 2 * line.filled() < line.block().axis().days().size()
                && line.codes().stream()
                        .allMatch(code -> code.contains(" ")
                                && ClockSpan.parse(code).isEmpty()
                                && !CodeWords.isAbsence(code)
                                && !owners.getOrDefault(code, "").isEmpty());
    }

    /** Whether the cells of the table name it. */
    private boolean isNamed(String label) {
        return !context.isLikeShift(label) && spread.containsKey(Words.key(label)) && !CodeWords.isAbsence(label);
    }

    /** Such as events under the dates, or signatures {@code below} the table. */
    private boolean isStray(GridLine line, boolean below) {
        boolean unlabelled = line.label().isBlank() && line.label().column() >= 0;
        if (ofPeople ? unlabelled && below : line.label().column() < 0) {
            return below && all.size() > 3;
        }
        return (ofPeople ? unlabelled || below : below && unlabelled)
                && all.size() > 3
                && 3 * line.filled() < line.block().axis().days().size()
                && line.codes().stream()
                        .noneMatch(code -> spread.getOrDefault(code, 0) > 1
                                || symbols.isKnown(code)
                                || context.isLikeShift(code)
                                || CodeWords.isAbsence(code)
                                || (code.length() == 1 && !unlabelled));
    }

    /** Past an empty column, one that has little in common with those before belongs to a table at the side. */
    private static boolean isBeside(GridLine column, Set<String> beforeGap) {
        boolean isList = column.filled() > 2
                && column.codes().size() == column.filled()
                && 2 * column.filled() < column.block().axis().days().size()
                && column.block()
                        .positions()
                        .limit(column.filled())
                        .noneMatch(position -> column.line().content(position).isBlank());
        return !beforeGap.isEmpty()
                && (isList
                        || (2
                                                * column.codes().stream()
                                                        .filter(beforeGap::contains)
                                                        .count()
                                        <= column.codes().size()
                                && (column.label().isBlank()
                                        || 3 * column.filled()
                                                < column.block().axis().days().size()
                                        || column.codes().stream().allMatch(CodeWords::isMark))));
    }

    private boolean isDated(GridLine line) {
        return !line.line().isColumn()
                && Optional.ofNullable(context.label(line.line().firstFilled().content())
                                .date())
                        .map(WrittenDate::year)
                        .isPresent();
    }

    /** Such as a summary below the roster, whose columns are not days. */
    private boolean headsOtherTable(GridLine line, List<GridLine> lines, int i) {
        boolean headed = !line.line().isColumn()
                && !line.label().isBlank()
                && line.label()
                        .content()
                        .equals(line.block()
                                .columns()
                                .label(line.label().column())
                                .content());
        return !line.isNumbers()
                && line.codes().size() == line.filled()
                && (headed
                        || (!numericCodes
                                && i + 1 < lines.size()
                                && lines.get(i + 1).isNumbers()
                                && lines.get(i + 1).filled() == line.filled()
                                && line.filled() > 1
                                && 2 * line.filled()
                                        < line.block().axis().days().size()));
    }

    private boolean isAside(GridLine line, List<GridLine> lines, int i, List<GridLine> kept) {
        Optional<Heading> heading = Heading.suggestedBy(line.label().text());
        boolean shared = line.codes().stream().anyMatch(code -> spread.getOrDefault(code, 0) > 1);
        if ((Heading.TOTAL.heads(line.label().content())
                        && line.codes().stream().allMatch(code -> code.matches("[\\d:/ ()]+"))
                        && !isLikeOthers(line))
                || (line.isNumbers()
                        && (heading.equals(Optional.of(Heading.TOTAL))
                                || (!numericCodes
                                        && spread.containsKey(
                                                Words.key(line.label().text())))
                                || tallies(line, kept)))) {
            context.noteSkipped(line.line(), "it holds totals");
        } else if (line.isNumbers()
                && !numericCodes
                && i > 0
                && !line.label().isBlank()
                && line.label().content().equals(lines.get(i - 1).label().content())) {
            context.noteSkipped(line.line(), "it holds the hours of the line before");
        } else if (i == 0 && repeatsWeekly(line)) {
            context.noteSkipped(line.line(), "it names days");
        } else if (line.isNumbers() && isCount(line, lines, i, kept)) {
            context.askSkipped(
                    line.line(), "it holds numbers, where the others hold " + (ofPeople ? "shifts" : "names"));
        } else if (heading.equals(Optional.of(Heading.REMARK))
                && (!shared || (line.line().isColumn() && (ofPeople || !isLikeOthers(line))))) {
            context.noteSkipped(line.line(), "it holds remarks");
        } else if (line.codes().size() >= Period.TELLING
                && line.codes().stream()
                        .allMatch(code -> spread.getOrDefault(code, 0) <= all.size() / Math.max(1, lines.size()) + 1)
                && DayRun.in(line.line(), context)
                        .filter(run ->
                                run.sure() && run.kind() != DayRun.Kind.NUMBER && 5 * run.size() >= 4 * line.filled())
                        .isPresent()) {
            context.noteSkipped(line.line(), "it names days");
        } else if (!kept.isEmpty() && isLegend(line)) {
            context.noteSkipped(line.line(), "it is part of a legend");
        } else if (isRemarks(line)
                || isCommentary(line)
                || (CHECKS.containsAll(line.codes())
                        && spread.size() > CHECKS.size() + 1
                        && 2 * spread.getOrDefault("true", 0) < all.size())) {
            context.askSkipped(line.line(), "its cells are unlike those of the other lines");
        } else {
            return false;
        }
        return true;
    }

    private boolean isLikeOthers(GridLine line) {
        Set<String> own = ofPeople ? line.codes() : words(line);
        return 2
                        * own.stream()
                                .filter(code -> (ofPeople ? spread : wordSpread).getOrDefault(code, 0) > 1)
                                .count()
                > own.size();
    }

    private static Set<String> words(GridLine line) {
        return line.codes().stream()
                .limit(Table.HEAD)
                .flatMap(code -> Words.of(code).stream())
                .filter(word -> word.length() > 1 && !CellValues.isNumber(word))
                .collect(Collectors.toSet());
    }

    /** Weekdays in words that no locale has: under the header, about nobody, and the same every seven days. */
    private boolean repeatsWeekly(GridLine line) {
        List<Content> cells = line.block().cells(line.line()).toList();
        TableCell label = line.label();
        return label.column() >= 0
                && all.size() > 1
                && (label.isBlank()
                        || label.content()
                                .equals(line.block()
                                        .columns()
                                        .label(label.column())
                                        .content()))
                && cells.size() >= Period.WEEK
                && line.codes().size() >= Period.TELLING
                && IntStream.range(Period.WEEK, cells.size())
                        .allMatch(i -> cells.get(i).equals(cells.get(i - Period.WEEK)))
                && !isLikeOthers(line);
    }

    /** Whether each number is the sum of those above it, or counts the cells or one code there. */
    private boolean tallies(GridLine line, List<GridLine> above) {
        if (above.size() < 2
                || above.size() > MOST_TALLIED
                || line.codes().size() < 2
                || (numericCodes && (line.filled() < Period.TELLING || above.size() < 3))) {
            return false;
        }
        context.budget().poll(above.size());
        return line.block()
                .positions()
                .filter(position -> !line.line().content(position).isBlank())
                .limit(Period.WEEK)
                .allMatch(position -> {
                    List<String> cells = above.stream()
                            .map(other -> other.line().content(position).text())
                            .filter(text -> !text.isEmpty())
                            .toList();
                    double figure = number(line.line().content(position).text());
                    return figure == cells.size()
                            || figure
                                    == cells.stream()
                                            .mapToDouble(LineSorter::number)
                                            .sum()
                            || figure
                                    == cells.stream()
                                            .filter(text -> text.equalsIgnoreCase(
                                                    line.label().text()))
                                            .count();
                });
    }

    private static double number(String text) {
        return CellValues.decimal(text).map(BigDecimal::doubleValue).orElse(0.0);
    }

    /** Among codes of letters, a line of numbers is a person only if others work those codes, or it stands amid people. */
    private boolean isCount(GridLine line, List<GridLine> lines, int i, List<GridLine> kept) {
        String label = line.label().text();
        boolean continues = label.isEmpty()
                && i > 0
                && !line.afterGap()
                && !kept.isEmpty()
                && kept.get(kept.size() - 1).equals(lines.get(i - 1));
        if (numericCodes) {
            boolean amongTicks = !TICKS.containsAll(line.codes())
                    && 3
                                    * lines.stream()
                                            .limit(Table.HEAD)
                                            .filter(other -> other.filled() > 0 && TICKS.containsAll(other.codes()))
                                            .count()
                            >= 2L * Math.min(Table.HEAD, lines.size())
                    && !line.codes().contains("0");
            return amongTicks
                    || (line.line().isColumn() && Heading.of(label).isPresent())
                    || (ofPeople
                            && line.label().column() >= 0
                            && (label.isEmpty()
                                    ? !continues
                                    : context.isLikeShift(label)
                                            && kept.size() > 1
                                            && (line.afterGap()
                                                    || !kept.get(kept.size() - 1)
                                                            .equals(lines.get(i - 1)))));
        }
        if (!ofPeople
                || label.isEmpty()
                || label.equals("0")
                || spread.containsKey(Words.key(label))
                || context.isLikeShift(label)) {
            return true;
        }
        boolean amid = i > 0
                && !line.afterGap()
                && !kept.isEmpty()
                && kept.get(kept.size() - 1).equals(lines.get(i - 1))
                && i + 1 < lines.size()
                && lines.get(i + 1).filled() > 0
                && !lines.get(i + 1).isNumbers()
                && !lines.get(i + 1).afterGap()
                && GridLine.Shape.of(label)
                        .equals(GridLine.Shape.of(lines.get(i - 1).label().text()));
        return !amid && !line.codes().stream().allMatch(code -> symbols.isKnown(code) || spread.containsKey(code));
    }

    private boolean isLegend(GridLine line) {
        String label = Words.plain(line.line().firstFilled().text());
        long own = line.codes().stream()
                .filter(code -> !symbols.isKnown(code)
                        && (spread.getOrDefault(code, 0) <= 1 || (ClockSpan.isTime(code) && usualLength < 4)))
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
                                && spread.containsKey(label)
                                && (line.meanLength() > usualLength + 1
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
                .filter(code -> (spread.getOrDefault(code, 0) <= 1
                                || (ofPeople && !owners.getOrDefault(code, "").isEmpty()))
                        && code.length() > (ofPeople ? 2 * usualLength + 1 : 1.5 * usualLength + 3)
                        && !symbols.isKnown(code)
                        && ClockSpan.parse(code).isEmpty()
                        && (line.label().isBlank() || !CodeWords.isAbsence(code)))
                .count();
        return !throughout
                && (ofPeople || !isLikeOthers(line))
                && all.size() > 2
                && ((odd == line.codes().size()
                                && (2 * line.filled() <= days || line.label().isBlank() || line.afterGap())
                                && (ofPeople
                                        || !context.isLikeShift(line.label().text())))
                        || (ofPeople && line.label().isBlank() && line.afterGap() && 3 * odd >= line.filled()));
    }
}
