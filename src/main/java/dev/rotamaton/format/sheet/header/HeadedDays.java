package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.table.TableCell;
import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The days under one header, in order, and where their cells are. */
public record HeadedDays(Period period, List<Day> days) {
    /** It has several {@code positions} if it has a column for its start and one for its end, say. */
    public record Day(int offset, List<Integer> positions, TableCell cell) {}

    /** The positions that each day of the run covers, by its first stop. */
    public static Map<DayRun.Stop, List<Integer>> spread(DayRun run) {
        List<DayRun.Stop> starts = IntStream.range(0, run.size())
                .filter(i ->
                        i == 0 || !isSameDay(run.stops().get(i - 1), run.stops().get(i)))
                .mapToObj(run.stops()::get)
                .toList();
        List<DayRun.Stop> stops =
                3 * starts.size() <= 2 * run.size() && starts.size() > 1 && run.size() > 3 ? starts : run.stops();
        int width = IntStream.range(1, stops.size())
                .mapToObj(i -> stops.get(i).position() - stops.get(i - 1).position())
                .collect(Collectors.groupingBy(gap -> gap, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
        Set<Integer> named = run.stops().stream().map(DayRun.Stop::position).collect(Collectors.toSet());
        Map<DayRun.Stop, List<Integer>> spread = new LinkedHashMap<>();
        for (int i = 0; i < stops.size(); i++) {
            int from = stops.get(i).position();
            int next = i + 1 < stops.size() ? stops.get(i + 1).position() : Math.max(from + width, run.last() + 1);
            spread.put(
                    stops.get(i),
                    IntStream.range(from, next)
                            .takeWhile(position -> named.contains(position) || position < from + width)
                            .boxed()
                            .toList());
        }
        return spread;
    }

    private static boolean isSameDay(DayRun.Stop one, DayRun.Stop other) {
        return one.value() == other.value()
                && one.label().number() == other.label().number()
                && Objects.equals(one.label().date(), other.label().date());
    }

    static Optional<DayOfWeek> weekdayAt(DayHeader header, int position) {
        return Optional.ofNullable(header.weekdays())
                .flatMap(run -> run.at(position))
                .map(stop -> DayOfWeek.of(stop.value() + 1));
    }
}
