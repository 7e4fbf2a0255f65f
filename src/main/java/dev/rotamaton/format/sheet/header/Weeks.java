package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.DateReader;
import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Under one header of weekdays, a column may say which week each line is for: by a date, or by a number. */
public final class Weeks {

    private Weeks() {}

    /** A column of weeks groups lines whose other labels come again and again. The weeks of a rotation do not, and their cells hold no names. */
    public static OptionalInt column(
            Columns columns, List<Integer> positions, boolean holdsNames, SheetContext context) {
        for (int position : positions) {
            boolean dates = columns.share(
                            position,
                            text -> WrittenDate.parse(Words.plain(text)).isPresent()
                                    && !CellValues.isNumber(text)
                                    && ClockSpan.parse(text).isEmpty())
                    > 0.8;
            boolean numbers = columns.share(position, text -> text.matches("(?i)(w\\p{L}*\\.? ?)?\\d\\d?")) > 0.8
                    && Words.of(columns.label(position).text()).stream().anyMatch(CalendarWords.FOR_WEEK::contains);
            long weeks = columns.distinct(position);
            boolean groups = positions.stream()
                    .anyMatch(other -> other != position
                            && !columns.values(other).isEmpty()
                            && columns.share(other, CellValues::isNumber) < 0.5
                            && columns.values(other).size() > weeks
                            && 4L * columns.values(other).size() >= 3 * weeks * columns.distinct(other));
            boolean alone = positions.stream()
                            .allMatch(other ->
                                    other == position || columns.values(other).isEmpty())
                    && (holdsNames
                            || (dates
                                    && !Heading.TEAM.heads(
                                            columns.label(position).content())));
            if ((dates || (numbers && weeks > 1))
                    && (groups || alone)
                    && context.corrections().layout() != Layout.ROTATION) {
                return OptionalInt.of(position);
            }
        }
        return OptionalInt.empty();
    }

    /** A line with a blank cell there is for the week above. A date must be that of the first or the last day. */
    public static Map<HeadedDays, List<TableLine>> split(
            HeadedDays axis, List<TableLine> body, int position, SheetContext context) {
        Map<Content, List<TableLine>> weeks = new LinkedHashMap<>();
        Content week = Content.BLANK;
        for (TableLine line : body) {
            week = line.content(position).isBlank() ? week : line.content(position);
            weeks.computeIfAbsent(week, unseen -> new ArrayList<>()).add(line);
        }
        List<TableCell> cells = weeks.values().stream()
                .map(lines -> lines.get(0).cell(position))
                .toList();
        List<DateReader.Placed> dated = cells.stream()
                .flatMap(cell -> Stream.ofNullable(context.label(cell.content()).date())
                        .map(date -> new DateReader.Placed(cell, date)))
                .toList();
        List<LocalDate> dates = dated.size() < cells.size()
                ? List.of()
                : new DateReader(context).readSeries(dated, null, new Titles(List.of(), context.options()));
        Period period = axis.period();
        Map<HeadedDays, List<TableLine>> blocks = new LinkedHashMap<>();
        for (List<TableLine> lines : weeks.values()) {
            TableCell cell = cells.get(blocks.size());
            Period own = new Period(cell, period.days(), null, period.weekday(), null);
            if (!dates.isEmpty()) {
                LocalDate date = dates.get(blocks.size());
                own = Period.from(
                        cell,
                        Stream.of(date, date.minusDays(period.days() - 1L))
                                .filter(start -> start.getDayOfWeek() == period.weekday())
                                .findFirst()
                                .orElseThrow(
                                        () -> InvalidFileException.at(
                                                cell,
                                                "columns",
                                                cell.quoted()
                                                        + " is neither the first nor the last day of its week. Correct it, or set 'columns' to skip it.")),
                        period.days());
            }
            blocks.put(new HeadedDays(own, axis.days()), lines);
        }
        return blocks;
    }
}
