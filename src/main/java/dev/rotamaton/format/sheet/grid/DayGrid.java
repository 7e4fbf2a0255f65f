package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.header.DayHeader;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.header.HeadedDays;
import dev.rotamaton.format.sheet.header.HeaderReader;
import dev.rotamaton.format.sheet.header.HeaderSearch;
import dev.rotamaton.format.sheet.header.Months;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a table whose days run along one line into blocks, which may be stacked or side by side. Days that run down are
 * read from the transposed table, so "line" and "column" here are as if they ran across.
 */
public final class DayGrid {
    private static final int TITLE_LINES = 3;
    private static final int TITLE_CELLS = 4;

    private final Table table;
    private final boolean down;
    private final SheetKind kind;
    private final List<TableLine> aboveRange;
    private final SheetContext context;
    private final List<Block> blocks = new ArrayList<>();
    private List<TableLine> lines;

    public DayGrid(Table table, boolean down, SheetKind kind, List<TableLine> aboveRange, SheetContext context) {
        this.table = table;
        this.down = down;
        this.kind = kind;
        this.aboveRange = aboveRange;
        this.context = context;
        this.lines = oriented();
        List<DayHeader> headers = new HeaderSearch(lines, context).headers();
        fillMerges(headers.get(0));
        DayHeader first = headers.get(0);
        List<TableLine> leading = down ? columnsBefore(first) : List.of();
        List<TableLine> before = lines.subList(0, first.first()).stream()
                .filter(line -> !leading.contains(line))
                .toList();
        context.noteTitles(before);
        Set<List<Content>> headings = headers.size() == 1
                ? Set.of()
                : before.stream().map(TableLine::contents).collect(Collectors.toSet());
        HeaderReader axes = new HeaderReader(headers, kind != SheetKind.ROSTER, context);
        for (int i = 0; i < headers.size(); i++) {
            DayHeader header = headers.get(i);
            List<TableLine> body = new ArrayList<>(i == 0 ? leading : List.of());
            body.addAll(lines.subList(
                    header.last() + 1,
                    i + 1 < headers.size() ? headers.get(i + 1).first() : lines.size()));
            List<TableLine> titles = i == 0
                    ? before
                    : lines
                            .subList(
                                    Math.max(headers.get(i - 1).last() + 1, header.first() - TITLE_LINES),
                                    header.first())
                            .stream()
                            .filter(DayGrid::isBrief)
                            .toList();
            cut(
                    header,
                    body.stream()
                            .filter(line -> isNoComment(line) && (down || !headings.contains(line.contents())))
                            .toList(),
                    titles,
                    axes);
        }
        if (blocks.isEmpty()) {
            throw InvalidFileException.at(
                    first.days().line().firstFilled(), "Nothing follows this header. Add the lines.");
        }
    }

    public List<Block> blocks() {
        return blocks;
    }

    boolean hasDaysDown() {
        return down;
    }

    SheetKind kind() {
        return kind;
    }

    Table table() {
        return table;
    }

    /** Days that run down may stand to the right of their cells, or amid columns that hold the same words. */
    private List<TableLine> columnsBefore(DayHeader header) {
        List<TableLine> after = lines.subList(header.last() + 1, lines.size());
        Function<TableLine, Stream<String>> words = line -> header.days().stops().stream()
                .limit(Table.HEAD)
                .map(stop -> line.content(stop.position()).text())
                .filter(text -> !text.isEmpty());
        Set<String> known = after.stream().flatMap(words).collect(Collectors.toSet());
        return lines.subList(0, header.first()).stream()
                .filter(line -> after.isEmpty()
                        || Columns.shareOf(
                                        words.apply(line).toList(),
                                        text -> known.contains(text) && !CellValues.isNumber(text))
                                > 0.5)
                .toList();
    }

    private void fillMerges(DayHeader header) {
        BitSet days = new BitSet();
        if (table.merges().isEmpty()) {
            return;
        }
        TableCell first = header.days().line().cell(header.days().first());
        if (down) {
            days.set(
                    lines.get(Math.max(0, header.last())).index() + 1,
                    lines.get(lines.size() - 1).index() + 1);
        } else {
            days.set(first.column(), lastPosition(header.days()) + 1);
        }
        table.fillMerges(
                down
                        ? first.row() - 1
                        : header.last() < 0 ? -1 : lines.get(header.last()).index(),
                days,
                context.budget());
        lines = oriented();
    }

    private static int lastPosition(DayRun run) {
        return HeadedDays.spread(run).values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .max()
                .orElseThrow();
    }

    private boolean isNoComment(TableLine line) {
        if (Titles.isComment(line)) {
            context.noteSkipped(line, "it is a comment");
        }
        return !Titles.isComment(line);
    }

    private static boolean isBrief(TableLine line) {
        return line.filled()
                        .mapToObj(line::content)
                        .distinct()
                        .limit(TITLE_CELLS + 1)
                        .count()
                <= TITLE_CELLS;
    }

    /** Begins a new block wherever the labels of the lines stand again between the days. */
    private void cut(DayHeader header, List<TableLine> body, List<TableLine> titles, HeaderReader axes) {
        if (body.isEmpty()) {
            return;
        }
        DayRun run = header.days();
        List<TableLine> own = lines.subList(header.first(), header.last() + 1);
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int i = 1; i < run.size(); i++) {
            int from = run.stops().get(i - 1).position() + 1;
            int to = run.stops().get(i).position();
            IntStream.range(from, to)
                    .filter(position -> repeatsLabels(position, run.first(), own, body))
                    .findFirst()
                    .ifPresent(position -> starts.add(down ? from : position));
        }
        starts.add(Math.max(run.last() + 1, Columns.across(body).max().orElse(0) + 1));
        for (int i = 0; i + 1 < starts.size(); i++) {
            int from = starts.get(i);
            int to = i + 2 == starts.size() ? Integer.MAX_VALUE : starts.get(i + 1);
            DayHeader part = new DayHeader(
                    header.first(),
                    header.last(),
                    withoutTallies(run.between(from, to), body),
                    header.weekdays(),
                    header.headed());
            Titles said = titles(part, from, titles, body);
            int months = Months.column(part.days(), body, context).orElse(-1);
            List<Map.Entry<Titles, List<TableLine>>> periods = months < 0
                    ? List.of(Map.entry(said, body))
                    : Months.split(body, months, said, context).entrySet().stream()
                            .map(month -> Map.entry(
                                    new Titles(List.of(month.getKey().toString()), SheetOptions.NONE),
                                    month.getValue()))
                            .toList();
            for (Map.Entry<Titles, List<TableLine>> period : periods) {
                List<TableLine> below = period.getValue();
                HeadedDays axis = axes.read(
                        part,
                        period.getKey(),
                        position -> below.stream()
                                .anyMatch(line -> !line.content(position).isBlank()));
                blocks.addAll(new BlockBuilder(kind, context)
                        .blocks(
                                axis,
                                own,
                                header.first() > 0 && !titles.isEmpty()
                                        ? titles.subList(titles.size() - 1, titles.size())
                                        : List.of(),
                                below,
                                Columns.across(below)
                                        .filter(position -> position >= from && position < to && position != months)));
            }
            own.forEach(line -> context.report()
                    .mark(line.cell(part.days().first()), line.cell(lastPosition(part.days())), "days"));
        }
    }

    private static boolean repeatsLabels(int position, int firstDay, List<TableLine> header, List<TableLine> body) {
        List<Content> own = body.stream()
                .map(line -> line.content(position))
                .filter(content -> !content.isBlank())
                .toList();
        return !own.isEmpty()
                && IntStream.range(0, firstDay).anyMatch(label -> {
                    Set<Content> labels =
                            body.stream().map(line -> line.content(label)).collect(Collectors.toSet());
                    return header.stream()
                                    .anyMatch(line -> !line.content(label).isBlank()
                                            && line.content(label).equals(line.content(position)))
                            || (own.stream().distinct().count() == own.size()
                                    && 2
                                                    * own.stream()
                                                            .filter(labels::contains)
                                                            .filter(content -> !CellValues.isNumber(content.text()))
                                                            .count()
                                            > Math.max(own.size(), labels.size() - 1));
                });
    }

    /** After the last day of a month, columns headed 1, 2 and 3 may count the shifts of those names. */
    private static DayRun withoutTallies(DayRun run, List<TableLine> body) {
        int end = IntStream.range(Math.max(1, run.size() - TITLE_CELLS), run.size())
                .filter(i -> run.kind() == DayRun.Kind.NUMBER
                        && run.stops().get(i).value() < run.stops().get(i - 1).value())
                .findFirst()
                .orElse(0);
        if (end == 0) {
            return run;
        }
        int from = run.stops().get(end).position();
        Set<Content> codes = body.stream()
                .flatMap(line -> run.stops().subList(0, end).stream().map(stop -> line.content(stop.position())))
                .collect(Collectors.toSet());
        List<Content> after = body.stream()
                .flatMap(line ->
                        run.stops().subList(end, run.size()).stream().map(stop -> line.content(stop.position())))
                .filter(content -> !content.isBlank())
                .toList();
        boolean tallies = after.stream().allMatch(content -> CellValues.isNumber(content.text()))
                && 2 * after.stream().filter(codes::contains).count() < after.size();
        return tallies ? run.between(0, from) : run;
    }

    private Titles titles(DayHeader header, int from, List<TableLine> above, List<TableLine> body) {
        int first = header.days().first();
        List<String> texts = new ArrayList<>();
        lines.subList(header.first(), header.last() + 1)
                .forEach(line ->
                        texts.add(Titles.textOf(IntStream.range(from, first).mapToObj(line::content))));
        for (int position = first - 1; down && position >= from; position--) {
            int row = position;
            List<Content> cells = Stream.concat(
                            lines.subList(header.first(), header.last() + 1).stream(), body.stream())
                    .map(line -> line.content(row))
                    .filter(content -> !content.isBlank())
                    .toList();
            if (cells.size() <= TITLE_CELLS) {
                texts.add(Titles.textOf(cells.stream()));
            }
        }
        for (int i = above.size() - 1; i >= 0; i--) {
            texts.add(Titles.textOf(above.get(i).contents().stream()
                    .limit(down ? first + 1L : Long.MAX_VALUE)
                    .skip(from)));
        }
        if (blocks.isEmpty()) {
            aboveRange.forEach(line -> texts.add(Titles.textOf(line.contents().stream())));
            texts.add(table.name());
        }
        boolean weekly = header.days().kind() == DayRun.Kind.WEEKDAY
                && (kind == SheetKind.DEMAND
                        || context.corrections().layout() == Layout.ROTATION
                        || IntStream.range(0, first)
                                .anyMatch(position ->
                                        Heading.TEAM.heads(header.days().line().content(position)) && first == 1));
        return new Titles(weekly ? List.of() : texts, context.options());
    }

    private List<TableLine> oriented() {
        return down ? context.transposed(table) : table.lines();
    }
}
