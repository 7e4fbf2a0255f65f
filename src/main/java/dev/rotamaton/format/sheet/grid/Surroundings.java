package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Goes through the lines of one block, and tells by their place which of them stand around the roster. */
final class Surroundings {
    private final List<GridLine> lines;
    private final UsualCells usual;
    private final boolean ofPeople;
    private final SymbolReader symbols;
    private final SheetContext context;
    private final int pairs;
    private final long sharing;

    /** The last line that is plainly of the roster. */
    private final int end;

    private Set<String> beforeGap = Set.of();
    private boolean inOtherTable;
    private boolean pastGap;
    private boolean pastEnd;

    Surroundings(List<GridLine> lines, UsualCells usual, boolean ofPeople, SymbolReader symbols, SheetContext context) {
        this.lines = lines;
        this.usual = usual;
        this.ofPeople = ofPeople;
        this.symbols = symbols;
        this.context = context;
        this.sharing =
                lines.stream().limit(Table.HEAD).filter(usual::isLikeOthers).count();
        this.pairs = ofPeople ? pairs(lines) : 0;
        this.end = IntStream.iterate(lines.size() - 1, i -> i > 0, i -> i - 1)
                .filter(i -> usual.isLikeOthers(lines.get(i)) && !isMarginal(lines.get(i)))
                .findFirst()
                .orElse(0);
    }

    /** Why the line is no part of this table, whatever it holds. It must be asked of each line in turn. */
    Optional<String> whyApart(int i, List<GridLine> kept) {
        GridLine line = lines.get(i);
        pastGap |= line.afterGap();
        pastEnd |= line.afterGap() && i > end;
        inOtherTable = (inOtherTable && !line.afterGap())
                || (i > 0 && isDated(line) && !isDated(lines.get(0)))
                || (i > 0 && line.afterGap() && line.filled() > 0 && headsOtherTable(line, i));
        if (line.afterGap() && line.line().isColumn() && beforeGap.isEmpty() && kept.size() > 1) {
            beforeGap = kept.stream().flatMap(other -> other.codes().stream()).collect(Collectors.toSet());
        }
        if (inOtherTable || (!beforeGap.isEmpty() && isBeside(line))) {
            return Optional.of("it is part of another table");
        }
        if (i % 2 == 1 && i < 2 * pairs) {
            return Optional.of("it only says more of the person before");
        }
        return !ofPeople && pastGap && line.filled() > 0 && isNamed(line.label().text())
                ? Optional.of("it is about a person, where the others are about shifts")
                : Optional.empty();
    }

    /** Why a line that has cells, and is neither a count nor a remark, still does not belong. */
    Optional<String> whyStray(int i, List<GridLine> kept) {
        GridLine line = lines.get(i);
        if (pastEnd
                && isMarginal(line)
                && lines.get(end).filled() > Period.WEEK
                && (isMarginal(lines.get(i - 1)) || (i + 1 < lines.size() && isMarginal(lines.get(i + 1))))) {
            return Optional.of("it looks like part of a legend");
        }
        if (i == 0
                && ofPeople
                && lines.size() > 3
                && line.label().column() >= 0
                && line.line().firstFilled().column()
                        >= line.block().positions().min().orElseThrow()
                && !line.line().isColumn()
                && !usual.isLikeOthers(line)) {
            return Optional.of("it says something of the days, and names nobody");
        }
        if (!ofPeople && sharing > 1 && mayBeRemarks(line, i) && usual.sharesNoWord(line)) {
            return Optional.of("none of its words stands in another line");
        }
        boolean below = i > end
                && (pastEnd || kept.isEmpty() || !kept.get(kept.size() - 1).equals(lines.get(i - 1)));
        return usual.lines() > 3 && isStray(line, below)
                ? Optional.of("its few cells are found in no other line")
                : Optional.empty();
    }

    private boolean isDated(GridLine line) {
        return !line.line().isColumn()
                && Optional.ofNullable(context.label(line.line().firstFilled().content())
                                .date())
                        .map(WrittenDate::year)
                        .isPresent();
    }

    /** Such as a summary below the roster, whose columns are not days. */
    private boolean headsOtherTable(GridLine line, int i) {
        boolean headed = !line.line().isColumn()
                && !line.label().isBlank()
                && line.label().content().equals(line.labelHeading().content());
        return !line.isNumbers()
                && line.codes().size() == line.filled()
                && (headed
                        || (!usual.areNumbers()
                                && i + 1 < lines.size()
                                && lines.get(i + 1).isNumbers()
                                && lines.get(i + 1).filled() == line.filled()
                                && line.filled() > 1
                                && 2 * line.filled()
                                        < line.block().axis().days().size()));
    }

    /** Past an empty column, one that has little in common with those before belongs to a table at the side. */
    private boolean isBeside(GridLine column) {
        int days = column.block().axis().days().size();
        boolean isList = column.filled() > 2
                && column.codes().size() == column.filled()
                && 2 * column.filled() < days
                && column.block()
                        .positions()
                        .limit(column.filled())
                        .noneMatch(position -> column.line().content(position).isBlank());
        long shared = column.codes().stream().filter(beforeGap::contains).count();
        boolean slight = column.label().isBlank()
                || 3 * column.filled() < days
                || column.codes().stream().allMatch(CodeWords::isMark);
        return isList || (slight && 2 * shared <= column.codes().size());
    }

    /** Among names: a sparse line that is not called like a shift, or one without a label above all that have one. */
    private boolean mayBeRemarks(GridLine line, int i) {
        TableCell label = line.label();
        return label.isBlank()
                ? i == 0 && !lines.get(1).label().isBlank()
                : !context.isLikeShift(label.text())
                        && !CodeWords.isAbsence(label.text())
                        && 3 * line.filled() <= line.block().axis().days().size();
    }

    /** Whether the cells of the table name it. */
    private boolean isNamed(String label) {
        return !context.isLikeShift(label) && usual.has(Words.key(label)) && !CodeWords.isAbsence(label);
    }

    /** How many people have a second line, with hardly any cells and a label that recurs, such as a job title. */
    private static int pairs(List<GridLine> lines) {
        List<GridLine> seconds = IntStream.range(0, lines.size() / 2)
                .takeWhile(i -> isSecond(lines.get(2 * i + 1), lines.get(2 * i)))
                .mapToObj(i -> lines.get(2 * i + 1))
                .toList();
        long labels =
                seconds.stream().map(line -> line.label().text()).distinct().count();
        int pairs = seconds.size();
        return pairs > 2 && 4 * pairs > lines.size() && 2 * labels <= pairs + 1 ? pairs : 0;
    }

    private static boolean isSecond(GridLine line, GridLine first) {
        return first.filled() > 2 * line.filled()
                && !line.label().isBlank()
                && !line.label().content().equals(first.label().content());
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

    /** Such as events under the dates, or signatures {@code below} the table. */
    private boolean isStray(GridLine line, boolean below) {
        boolean unlabelled = line.label().isBlank() && line.label().column() >= 0;
        if (ofPeople ? unlabelled && below : line.label().column() < 0) {
            return below;
        }
        return (ofPeople ? unlabelled || below : below && unlabelled)
                && 3 * line.filled() < line.block().axis().days().size()
                && line.codes().stream()
                        .noneMatch(code -> usual.linesWith(code) > 1
                                || symbols.isKnown(code)
                                || context.isLikeShift(code)
                                || CodeWords.isAbsence(code)
                                || (code.length() == 1 && !unlabelled));
    }
}
