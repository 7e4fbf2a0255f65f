package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.header.HeadedDays;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Spelling;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One header of days and the lines that belong to it.
 *
 * @param subheadings what each of a day's several cells holds, if the header says
 */
public record Block(
        HeadedDays axis,
        Columns columns,
        List<TableLine> lines,
        @Nullable TableLine subheadings) {
    IntStream positions() {
        return axis.days().stream().flatMap(day -> day.positions().stream()).mapToInt(Integer::intValue);
    }

    /** Whether a column stands where the labels of lines do: before the days, or after them if nothing is before. */
    public boolean isBeside(int position) {
        int first = positions().min().orElseThrow();
        return position < first
                || (lines.stream().allMatch(line -> line.filled().findFirst().orElse(first) >= first)
                        && position == positions().max().orElseThrow() + 1
                        && !columns.label(position).isBlank());
    }

    public Stream<Content> cells(TableLine line) {
        return positions().mapToObj(line::content).filter(content -> !content.isBlank());
    }

    /** Reports the columns that were not read. */
    void reportRest(List<TableLine> read, SheetContext context) {
        Set<String> codes = read.stream()
                .flatMap(this::cells)
                .distinct()
                .map(content -> Words.key(content.text()))
                .collect(Collectors.toSet());
        boolean figures = codes.stream().allMatch(code -> Figure.parse(code).isPresent());
        for (int position : columns.unread()) {
            List<TableCell> cells = read.stream()
                    .map(line -> line.cell(position))
                    .filter(cell -> !cell.isBlank())
                    .toList();
            long likeDays = cells.stream()
                    .filter(cell ->
                            codes.contains(Words.key(cell.text())) && (figures || !CellValues.isNumber(cell.text())))
                    .count();
            if (2 * likeDays <= cells.size()
                    || columns.suggests(position, Heading.TOTAL, Heading.WORKLOAD, Heading.REMARK)) {
                columns.noteSkipped(position);
            } else if (!reportIfDay(position, read, context)) {
                columns.mark(read, position, "skipped");
                context.question(
                        columns.label(position),
                        "columns",
                        columns.named(position)
                                + " was skipped, though its cells look like those of a day. If it is one, head it like the others.");
            }
        }
        mark(read, context.report());
    }

    /** A column next to the days that has no heading, or almost that of a day, is a fault: its cells would be lost. */
    public boolean reportIfDay(int position, List<TableLine> read, SheetContext context) {
        TableCell label = columns.label(position);
        int first = positions().min().orElseThrow();
        boolean adjoins = position >= first - 1
                && position <= positions().max().orElseThrow() + 1
                && columns.hint(position).isEmpty();
        boolean totals = read.stream()
                .allMatch(line -> CellValues.isNumber(line.content(position).text()));
        if (adjoins && label.isBlank() && position > first && !totals) {
            TableCell value = columns.firstValue(position);
            context.fault(
                    value,
                    "columns",
                    value.quoted() + " has no heading. Head it with its day, or set 'columns' to skip it.");
        } else if (adjoins && isAlmostDay(label, context)) {
            context.fault(
                    label,
                    "columns",
                    label.quoted()
                            + " is not a day like those beside it. Head it as they are, or set 'columns' to skip it.");
        } else {
            return false;
        }
        columns.use(position);
        return true;
    }

    public void mark(List<TableLine> read, Report report) {
        int first = positions().min().orElseThrow();
        int last = positions().max().orElseThrow();
        columns.mark(read);
        int from = 0;
        for (int to = 1; to <= read.size(); to++) {
            if (to == read.size() || read.get(to).index() != read.get(to - 1).index() + 1) {
                report.mark(read.get(from).cell(first), read.get(to - 1).cell(last), "cells");
                from = to;
            }
        }
    }

    private static boolean isAlmostDay(TableCell label, SheetContext context) {
        return label.content().kind() != Content.Kind.TEXT
                || label.text().matches("(?s)[\\d#=].*|.*\\d[./]\\d.*")
                || (!context.label(label.content()).isNone() && label.text().length() > 2)
                || Stream.of(DayOfWeek.values())
                        .anyMatch(day -> Spelling.isSlip(Words.letters(label.text()), Words.letters(day.name())));
    }
}
