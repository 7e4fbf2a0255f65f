package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a table whose days run along one line into blocks, which may be stacked or side by side. Days that run down are
 * read from the transposed table, so "line" and "column" here are as if they ran across.
 */
final class DayGrid {
    private static final int TITLE_LINES = 3;
    private static final int TITLE_CELLS = 4;
    private static final Pattern COMMENT = Pattern.compile("(?s)# .*|\\p{Punct}{3,}");

    private final Table table;
    private final boolean down;
    private final SheetKind kind;
    private final List<TableLine> aboveRange;
    private final SheetContext context;
    private final List<Block> blocks = new ArrayList<>();
    private List<TableLine> lines;

    DayGrid(Table table, boolean down, SheetKind kind, List<TableLine> aboveRange, SheetContext context) {
        this.table = table;
        this.down = down;
        this.kind = kind;
        this.aboveRange = aboveRange;
        this.context = context;
        this.lines = oriented();
        List<DayHeader> headers =
                DayHeader.best(lines, context).map(this::allLike).orElseGet(() -> List.of(counted()));
        fillMerges(headers.get(0));
        DayHeader first = headers.get(0);
        List<TableLine> leading = down ? columnsBefore(first) : List.of();
        List<TableLine> before = lines.subList(0, first.first()).stream()
                .filter(line -> !leading.contains(line))
                .toList();
        context.noteTitles(before);
        HeadedDays.Reader axes = new HeadedDays.Reader(headers, kind != SheetKind.ROSTER, context);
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
            cut(header, body.stream().filter(this::isNoComment).toList(), titles, axes);
        }
        if (blocks.isEmpty()) {
            throw InvalidFileException.at(
                    first.days().line().firstFilled(), "Nothing follows this header. Add the lines.");
        }
    }

    List<Block> blocks() {
        return blocks;
    }

    boolean hasDaysDown() {
        return down;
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
                                        text -> known.contains(text)
                                                && CellValues.decimal(text).isEmpty())
                                > 0.5)
                .toList();
    }


    /** Without a header, each column after the first is a day. */
    private DayHeader counted() {
        long widest = lines.stream()
                .limit(Table.HEAD)
                .mapToLong(line -> line.filled().count())
                .max()
                .orElse(0);
        int first = (int) lines.stream()
                .takeWhile(line -> 3 * line.filled().count() < widest)
                .count();
        int left = DayHeader.leftmost(lines.subList(first, lines.size()));
        TableLine top = lines.get(first);
        Set<Content> below = lines.stream()
                .skip(first + 1L)
                .flatMap(line -> line.contents().stream())
                .collect(Collectors.toSet());
        List<Content> own = top.filled()
                .mapToObj(top::content)
                .filter(content -> content.kind() != Content.Kind.ERROR)
                .toList();
        boolean heads = !below.isEmpty()
                && Collections.disjoint(own, below)
                && Set.copyOf(own).size() == own.size();
        DayRun run = DayRun.counting(
                top,
                Columns.across(lines)
                        .filter(position -> position > left
                                && context.roleOf(top.nameAt(position)).isEmpty()));
        if (run.size() == 0) {
            throw InvalidFileException.at(
                    top.firstFilled(), "range", "This table has no columns for days. Set 'range' to the whole of it.");
        }
        context.report()
                .question(
                        top.firstFilled(),
                        "range",
                        "No header names the days, so each column after the first was read as one, from 'start' on"
                                + (heads ? ", and the first line as headings." : "."));
        return new DayHeader(first, heads ? first : first - 1, run, null, true);
    }

    /** The best header, and the others of its kind above and below it. */
    private List<DayHeader> allLike(DayHeader best) {
        List<DayHeader> headers = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            boolean free =
                    headers.isEmpty() || line > headers.get(headers.size() - 1).last();
            if (line == best.first()) {
                headers.removeIf(header -> header.last() >= best.first());
                headers.add(best);
            } else if (free && mayNameDays(lines.get(line), best)) {
                int index = line;
                DayHeader.at(lines, line, context)
                        .filter(header -> isLike(header, best))
                        .or(() -> stub(index, best, headers))
                        .ifPresent(headers::add);
            }
        }
        return headers;
    }

    private boolean mayNameDays(TableLine line, DayHeader best) {
        List<Content> cells = line.filled()
                .filter(position -> position >= best.days().first() || down)
                .limit(2L * DayRun.WEEK)
                .mapToObj(line::content)
                .toList();
        long labels = cells.stream()
                .filter(content -> !context.label(content).isNone())
                .distinct()
                .count();
        return context.roleOf(line.name())
                .map(Heading.DAY::equals)
                .orElse(labels >= DayRun.TELLING || (labels > 0 && 2 * labels >= cells.size()));
    }

    private static boolean isLike(DayHeader header, DayHeader best) {
        DayRun run = header.days();
        DayLabel own = run.stops().get(0).label();
        DayLabel model = best.days().stops().get(0).label();
        boolean sameCorner = hasCornerOf(run.line(), best);
        boolean sameForm = own.date() == null
                || model.date() == null
                || (own.date().style() == model.date().style()
                        && (own.date().year() == null) == (model.date().year() == null));
        // A person may work the shifts 1, 2 and 3 in turn.
        boolean telling = (run.kind() == DayRun.Kind.NUMBER && header.weekdays() == null)
                ? run.size() > DayRun.WEEK || sameCorner || (run.size() == DayRun.WEEK && own.number() > 1)
                : run.size() > 2 || sameCorner;
        Set<String> words =
                best.days().stops().stream().map(stop -> stop.label().weekday()).collect(Collectors.toSet());
        boolean sameWords = run.kind() != DayRun.Kind.WEEKDAY
                || run.stops().stream()
                        .map(stop -> stop.label().weekday())
                        .allMatch(word -> words.contains(word) || word.length() > 2);
        return run.kind() == best.days().kind()
                && sameForm
                && sameWords
                && telling
                && (header.last() > best.last()
                        || run.size() > 2
                        || run.first() >= best.days().first());
    }

    /** A week of only a day or two, at either end of a calendar. */
    private Optional<DayHeader> stub(int index, DayHeader best, List<DayHeader> before) {
        TableLine line = lines.get(index);
        Optional<DayRun> run = DayRun.in(line, context)
                .filter(found -> found.kind() == best.days().kind()
                        && hasCornerOf(line, best)
                        && found.stops().stream()
                                .allMatch(
                                        stop -> best.days().at(stop.position()).isPresent())
                        && line.filled()
                                        .filter(position ->
                                                best.days().at(position).isPresent())
                                        .count()
                                == found.size());
        DayRun last =
                before.isEmpty() ? best.days() : before.get(before.size() - 1).days();
        return run.filter(found -> found.kind() == DayRun.Kind.DATE
                        ? found.stops().stream()
                                .allMatch(stop -> stop.label().date() != null
                                        && stop.label().date().style()
                                                == Objects.requireNonNull(last.stops()
                                                                .get(0)
                                                                .label()
                                                                .date())
                                                        .style()
                                        && CellValues.decimal(line.content(stop.position())
                                                        .text())
                                                .isEmpty())
                        : found.kind() == DayRun.Kind.NUMBER
                                && found.stops().get(0).value()
                                        == last.stops().get(last.size() - 1).value() + 1
                                && found.stops().get(0).value() > 2 * DayRun.WEEK
                                && found.first() == best.days().first()
                                && found.stops().stream()
                                                .map(DayRun.Stop::value)
                                                .distinct()
                                                .count()
                                        == found.size())
                .map(found -> new DayHeader(index, index, found, null, false));
    }

    private static boolean hasCornerOf(TableLine line, DayHeader best) {
        int first = Math.min(
                best.days().first(),
                best.weekdays() == null ? Integer.MAX_VALUE : best.weekdays().first());
        return IntStream.range(0, first)
                .allMatch(position ->
                        line.content(position).equals(best.days().line().content(position)));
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
        if (isComment(line)) {
            context.noteSkipped(line, "it is a comment");
        }
        return !isComment(line);
    }

    static boolean isComment(TableLine line) {
        return !line.isColumn()
                && line.width() == 1
                && COMMENT.matcher(line.content(0).text()).matches();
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
    private void cut(DayHeader header, List<TableLine> body, List<TableLine> titles, HeadedDays.Reader axes) {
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
            HeadedDays axis = axes.read(
                    part,
                    titles(part, from, titles, body),
                    position -> body.stream()
                            .anyMatch(line -> !line.content(position).isBlank()));
            own.forEach(line -> context.report()
                    .mark(line.cell(part.days().first()), line.cell(lastPosition(part.days())), "days"));
            add(
                    axis,
                    own,
                    header.first() > 0 && !titles.isEmpty()
                            ? titles.subList(titles.size() - 1, titles.size())
                            : List.of(),
                    body,
                    Columns.across(body).filter(position -> position >= from && position < to));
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
                                                            .filter(content -> CellValues.decimal(content.text())
                                                                    .isEmpty())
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
        boolean tallies = after.stream()
                        .allMatch(content -> CellValues.decimal(content.text()).isPresent())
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

    /** The header may go on with a line that heads the labels, or the several cells of each day. */
    private void add(
            HeadedDays axis, List<TableLine> own, List<TableLine> above, List<TableLine> below, IntStream all) {
        Set<Integer> ofDays =
                axis.days().stream().flatMap(day -> day.positions().stream()).collect(Collectors.toSet());
        List<TableLine> header = new ArrayList<>(own);
        TableLine next = below.get(0);
        List<List<Content>> subheadings = axis.days().stream()
                .map(day -> day.positions().stream().map(next::content).toList())
                .distinct()
                .toList();
        boolean labelled = next.filled()
                .anyMatch(position -> !ofDays.contains(position)
                        && Heading.of(next.content(position))
                                .filter(Columns.KEYS::contains)
                                .isPresent());
        boolean unlabelled = Stream.concat(Stream.of(next), own.stream().limit(1))
                .anyMatch(line -> ofDays.contains(line.filled().findFirst().orElse(-1)));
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
                        .anyMatch(position -> Heading.of(line.content(position))
                                        .filter(Columns.KEYS::contains)
                                        .isPresent()
                                && header.stream()
                                        .allMatch(
                                                lower -> lower.content(position).isBlank())))
                .forEach(line -> header.add(0, line));
        List<Heading> wanted = kind == SheetKind.DEMAND
                ? DemandSheet.HEADINGS
                : Stream.concat(People.HEADINGS.stream(), Stream.of(Heading.SHIFT))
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
                        && axis.period().days() <= DayRun.WEEK
                ? Weeks.column(columns.apply(body, -1), others, context)
                : OptionalInt.empty();
        if (week.isEmpty()) {
            blocks.add(new Block(axis, columns.apply(body, -1), body, divides ? next : null));
        } else {
            Weeks.split(axis, body, week.getAsInt(), context)
                    .forEach((days, part) -> blocks.add(
                            new Block(days, columns.apply(part, week.getAsInt()), part, divides ? next : null)));
        }
    }

    private List<TableLine> oriented() {
        return down ? context.transposed(table) : table.lines();
    }
}
