package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds all the headers of days in a table: the best one, and the others of its kind. */
public final class HeaderSearch {

    private final List<TableLine> lines;
    private final SheetContext context;

    public HeaderSearch(List<TableLine> lines, SheetContext context) {
        this.lines = lines;
        this.context = context;
    }

    public List<DayHeader> headers() {
        return DayHeader.best(lines, context).map(this::allLike).orElseGet(() -> List.of(counted()));
    }

    /** The first column, unless it holds the same codes as the others. */
    private static int lastOfLabels(List<TableLine> body) {
        int left = DayHeader.leftmost(body);
        Set<Content> cells = body.stream()
                .flatMap(line -> line.contents().stream().skip(left + 1L))
                .collect(Collectors.toSet());
        long shared = body.stream()
                .map(line -> line.content(left))
                .filter(label -> !label.isBlank() && !CellValues.isNumber(label.text()) && cells.contains(label))
                .count();
        return 3 * shared > 2L * body.size()
                        && body.stream()
                                        .map(line -> line.content(left))
                                        .distinct()
                                        .count()
                                < body.size()
                ? left - 1
                : left;
    }

    /** Whether it goes "Week 1", "Week 2" and so on. */
    public static boolean numbersWeeks(TableLine line) {
        return 2
                        * line.contents().stream()
                                .filter(HeaderSearch::isWeek)
                                .distinct()
                                .count()
                > Math.max(2, line.filled().count());
    }

    private static boolean isWeek(Content label) {
        List<String> words = Words.of(label.text());
        return words.size() == 2 && CalendarWords.FOR_WEEK.contains(words.get(0)) && CellValues.isNumber(words.get(1));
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
        int left = lastOfLabels(lines.subList(first, lines.size()));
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
        boolean weekly = numbersWeeks(top);
        DayRun run = DayRun.counting(
                top,
                weekly ? Period.WEEK : 1,
                Columns.across(lines)
                        .filter(position -> position > left
                                && context.roleOf(top.nameAt(position)).isEmpty()
                                && !(weekly && !isWeek(top.content(position)))));
        if (run.size() == 0) {
            throw InvalidFileException.at(
                    top.firstFilled(), "range", "This table has no columns for days. Set 'range' to the whole of it.");
        }
        context.question(
                top.firstFilled(),
                "range",
                (weekly
                                ? "What is given for a week was read as holding on all its days, from 'start' on"
                                : "No header names the days, so each column of codes was read as one, from 'start' on")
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
                .filter(position -> position >= best.days().first() || line.isColumn())
                .limit(2L * Period.WEEK)
                .mapToObj(line::content)
                .toList();
        long labels = cells.stream()
                .filter(content -> !context.label(content).isNone())
                .distinct()
                .count();
        return context.roleOf(line.name())
                .map(Heading.DAY::equals)
                .orElse(labels >= Period.TELLING || (labels > 0 && 2 * labels >= cells.size()));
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
                ? run.size() > Period.WEEK || sameCorner || (run.size() == Period.WEEK && own.number() > 1)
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
        DayRun last =
                before.isEmpty() ? best.days() : before.get(before.size() - 1).days();
        DayRun week = last.size() > best.days().size() ? last : best.days();
        Optional<DayRun> run = DayRun.in(line, context)
                .filter(found -> found.kind() == best.days().kind()
                        && hasCornerOf(line, best)
                        && found.stops().stream()
                                .allMatch(stop -> week.at(stop.position()).isPresent())
                        && ((line.content(found.first()).kind() == Content.Kind.DATE && found.first() == week.first())
                                || line.filled()
                                                .filter(position ->
                                                        week.at(position).isPresent())
                                                .count()
                                        == found.size()));
        return run.filter(found -> found.kind() == DayRun.Kind.DATE
                        ? found.stops().stream()
                                .allMatch(stop -> stop.label().date() != null
                                        && stop.label().date().style()
                                                == Objects.requireNonNull(last.stops()
                                                                .get(0)
                                                                .label()
                                                                .date())
                                                        .style()
                                        && !CellValues.isNumber(
                                                line.content(stop.position()).text()))
                        : found.kind() == DayRun.Kind.NUMBER
                                && found.stops().get(0).value()
                                        == last.stops().get(last.size() - 1).value() + 1
                                && found.stops().get(0).value() > 2 * Period.WEEK
                                && found.first() == week.first()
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
}
