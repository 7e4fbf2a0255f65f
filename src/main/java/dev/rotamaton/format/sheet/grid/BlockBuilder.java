package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.People;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.header.HeadedDays;
import dev.rotamaton.format.sheet.header.Weeks;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes blocks of the lines under one header of days: finds where that header ends, and which weeks they are for. */
final class BlockBuilder {

    private final SheetKind kind;
    private final SheetContext context;

    BlockBuilder(SheetKind kind, SheetContext context) {
        this.kind = kind;
        this.context = context;
    }

    /** The header may go on with a line that heads the labels, or the several cells of each day. */
    List<Block> blocks(
            HeadedDays axis, List<TableLine> own, List<TableLine> above, List<TableLine> below, IntStream all) {
        Set<Integer> ofDays =
                axis.days().stream().flatMap(day -> day.positions().stream()).collect(Collectors.toSet());
        List<TableLine> header = new ArrayList<>(own);
        TableLine next = below.get(0);
        List<List<Content>> subheadings = axis.days().stream()
                .map(day -> day.positions().stream().map(next::content).toList())
                .distinct()
                .toList();
        boolean labelled =
                next.filled().anyMatch(position -> !ofDays.contains(position) && Columns.isKey(next.content(position)));
        boolean unlabelled = Stream.concat(Stream.of(next), own.stream().limit(1))
                        .anyMatch(line ->
                                ofDays.contains(line.filled().findFirst().orElse(-1)))
                || next.firstFilled()
                        .content()
                        .equals(
                                own.isEmpty()
                                        ? Content.BLANK
                                        : own.get(own.size() - 1).firstFilled().content());
        boolean divides = below.size() > 1
                && subheadings.size() == 1
                && subheadings.get(0).stream()
                                .filter(content -> !content.isBlank())
                                .distinct()
                                .count()
                        > 1
                && (labelled
                        || (unlabelled
                                && below.stream()
                                        .skip(1)
                                        .noneMatch(line -> ofDays.stream()
                                                .map(line::content)
                                                .anyMatch(content -> !content.isBlank()
                                                        && subheadings.get(0).contains(content)))));
        if (divides
                || (labelled
                        && below.size() > 1
                        && ofDays.stream()
                                .allMatch(position -> next.content(position).isBlank()))) {
            header.add(next);
        }
        List<TableLine> body = below.subList(header.size() - own.size(), below.size());
        above.stream()
                .filter(line -> line.filled()
                        .anyMatch(position -> (Columns.isKey(line.content(position))
                                        || (line.filled().count() > 1
                                                && Heading.NAME.isSuggestedBy(line.content(position))))
                                && header.stream()
                                        .allMatch(
                                                lower -> lower.content(position).isBlank())))
                .forEach(line -> header.add(0, line));
        List<Heading> wanted = kind == SheetKind.DEMAND
                ? Columns.OF_DEMAND
                : Stream.concat(
                                People.HEADINGS.stream(),
                                Stream.of(Heading.SHIFT).filter(shift -> !divides || !next.isColumn()))
                        .toList();
        List<Integer> others =
                all.filter(position -> !ofDays.contains(position)).boxed().toList();
        int first = Collections.min(ofDays);
        boolean labelsBefore =
                body.stream().anyMatch(line -> line.filled().findFirst().orElse(first) < first);
        // Past the days, a heading such as "name" belongs to some other table.
        IntPredicate mayName = position -> position < first || !labelsBefore;
        BiFunction<List<TableLine>, Integer, Columns> columns = (part, without) -> new Columns(
                header,
                part,
                others.stream().mapToInt(Integer::intValue).filter(position -> position != without),
                wanted,
                mayName,
                context);
        OptionalInt week = axis.period().start() == null
                        && axis.period().weekday() != null
                        && axis.period().days() <= Period.WEEK
                ? Weeks.column(
                        columns.apply(body, -1),
                        others,
                        context.corrections().layout() == Layout.SHIFTS_BY_DAYS,
                        context)
                : OptionalInt.empty();
        if (week.isEmpty()) {
            return List.of(new Block(
                    axis,
                    columns.apply(kind == SheetKind.DEMAND ? body : fullyLabelled(body, first), -1),
                    body,
                    divides ? next : null));
        }
        return Weeks.split(axis, body, week.getAsInt(), context).entrySet().stream()
                .map(part -> new Block(
                        part.getKey(),
                        columns.apply(part.getValue(), week.getAsInt()),
                        part.getValue(),
                        divides ? next : null))
                .toList();
    }

    /** Where most lines have several labels, those with one are totals, legends or the like, and say nothing of the columns. */
    private static List<TableLine> fullyLabelled(List<TableLine> body, int firstDay) {
        List<TableLine> full = body.stream()
                .filter(line ->
                        line.filled().takeWhile(position -> position < firstDay).count() > 1)
                .toList();
        return full.size() > 2 && 2 * full.size() > body.size() ? full : body;
    }
}
