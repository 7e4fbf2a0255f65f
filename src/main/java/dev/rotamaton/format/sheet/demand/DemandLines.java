package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * A table of demand as one line for each shift and skill, whatever its layout.
 *
 * @param days those that the table has, from the first of the period
 */
public record DemandLines(Period period, NavigableSet<Integer> days, List<Line> lines) {
    /** Its {@code figures} are by day. */
    record Line(
            TableCell shift,
            TableCell skill,
            TableCell underWeight,
            TableCell overWeight,
            NavigableMap<Integer, TableCell> figures) {
        static Line of(TableLine line, TableCell shift, TableCell skill, Columns columns) {
            Function<Heading, TableCell> weight =
                    heading -> columns.cell(line, columns.cell(line, heading).isBlank() ? Heading.WEIGHT : heading);
            return new Line(
                    shift,
                    skill,
                    weight.apply(Heading.UNDER_WEIGHT),
                    weight.apply(Heading.OVER_WEIGHT),
                    new TreeMap<>());
        }

        String key() {
            return Words.key(shift.text()) + "\n" + Words.key(skill.text());
        }
    }

    private static final int WORK_PER_FIGURE = 25;

    /** A figure joins the first line for its shift and skill that has none for that day yet. */
    void put(Map<String, List<Line>> byKey, Line like, int day, TableCell figure, SheetContext context) {
        List<Line> twins = byKey.computeIfAbsent(like.key(), unseen -> new ArrayList<>());
        context.budget().spend(WORK_PER_FIGURE + (long) twins.size());
        Line line = twins.stream()
                .filter(twin -> !twin.figures.containsKey(day)
                        && twin.underWeight.text().equals(like.underWeight.text())
                        && twin.overWeight.text().equals(like.overWeight.text()))
                .findFirst()
                .orElseGet(() -> {
                    Line fresh = new Line(like.shift, like.skill, like.underWeight, like.overWeight, new TreeMap<>());
                    twins.add(fresh);
                    lines.add(fresh);
                    return fresh;
                });
        line.figures.put(day, figure);
        days.add(day);
    }

    /** For a table that has a line or a cell for each place that is to be filled. */
    void addOne(Map<String, List<Line>> byKey, Line like, int day, SheetContext context) {
        int before = byKey.getOrDefault(like.key(), List.of()).stream()
                .limit(1)
                .flatMap(line -> Stream.ofNullable(line.figures.remove(day)))
                .mapToInt(figure -> Integer.parseInt(figure.text()))
                .sum();
        put(byKey, like, day, like.shift.holding(Integer.toString(before + 1)), context);
    }

    /** Lines for one shift that differ in another column of words are for different skills. */
    static void findSkill(Columns columns, IntPredicate mayBe, List<Integer> key) {
        ToLongFunction<Integer> different = extra -> columns.body().stream()
                .map(line -> Stream.concat(key.stream(), Stream.of(extra))
                        .map(line::content)
                        .toList())
                .distinct()
                .count();
        columns.unread().stream()
                .filter(position -> mayBe.test(position)
                        && !columns.has(Heading.SKILL)
                        && !columns.suggests(position, Heading.REMARK)
                        && columns.share(
                                        position,
                                        text -> Figure.parse(text).isPresent()
                                                || ClockSpan.isTime(text)
                                                || ClockSpan.parse(text).isPresent())
                                < 0.5)
                .filter(position -> different.applyAsLong(position) > different.applyAsLong(-1)
                        || (key.size() == 1 && goesOnBelow(columns, key.get(0), position)))
                .max(Comparator.comparing((Integer position) -> !columns.holdsCodes(position))
                        .thenComparing(position -> columns.suggests(position, Heading.SKILL)))
                .ifPresent(position -> columns.assume(Heading.SKILL, position));
    }

    /** Whether a shift is named once for several lines that the other column tells apart. */
    private static boolean goesOnBelow(Columns columns, int shift, int other) {
        return other > shift
                && columns.body().stream()
                        .anyMatch(line -> line.content(shift).isBlank()
                                && !line.content(other).isBlank()
                                && line.filled().count() > 1
                                && !Heading.TOTAL.heads(line.content(other)));
    }
}
