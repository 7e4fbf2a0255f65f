package dev.rotamaton.format.sheet.header;

import dev.rotamaton.format.sheet.date.CalendarWords;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the weekdays of a line, in whichever language they follow each other. */
final class WeekdayRuns {

    private WeekdayRuns() {}

    /** In the language, and from the first day, that give the most days in turn. */
    static DayRun in(TableLine line, List<DayRun.Stop> all) {
        List<DayRun.Stop> named =
                all.stream().filter(stop -> !stop.label().weekday().isEmpty()).toList();
        // "Weekday" heads a column of days, unless only the weekend follows it.
        boolean headed = named.size() > 1
                && Heading.DAY.heads(line.content(named.get(0).position()))
                && (named.size() > 3
                        || (line.isColumn()
                                && named.get(1).label().span() == 1
                                && !named.get(1).label().weekday().startsWith("sa")));
        List<DayRun.Stop> words = named.subList(headed ? 1 : 0, named.size());
        Map<String, byte[]> bits = new HashMap<>();
        List<byte[]> meanings = words.stream()
                .map(stop -> bits.computeIfAbsent(stop.label().weekday(), CalendarWords::weekdayBits))
                .toList();
        DayRun best = new DayRun(DayRun.Kind.WEEKDAY, line, List.of(), false);
        int bestScore = 0;
        Set<List<Byte>> tried = new HashSet<>();
        for (int each = 0; each < CalendarWords.languages() && !words.isEmpty(); each++) {
            int language = each;
            List<Byte> reading =
                    bits.values().stream().map(word -> word[language]).toList();
            int known = reading.size() - Collections.frequency(reading, (byte) 0);
            boolean rare = !CalendarWords.isCommon(language)
                    && !Words.isDense(words.get(0).label().weekday());
            if (known < (rare ? 3 : 1) || !tried.add(reading)) {
                continue;
            }
            int firstBits = meanings.stream()
                    .mapToInt(word -> word[language])
                    .filter(days -> days != 0)
                    .findFirst()
                    .orElseThrow();
            for (int start : IntStream.range(0, Period.WEEK)
                    .filter(day -> (firstBits >> day & 1) != 0)
                    .toArray()) {
                List<DayRun.Stop> stops = inLanguage(words, meanings, language, start);
                int ones = (int) IntStream.range(1, stops.size())
                        .filter(i -> DayRun.step(stops, i) == 1)
                        .count();
                if (3 * ones + stops.size() > bestScore) {
                    bestScore = 3 * ones + stops.size();
                    long changes = IntStream.range(1, stops.size())
                            .filter(i -> DayRun.step(stops, i) != 0 || isLetter(stops.get(i)))
                            .count();
                    boolean letters = stops.stream().anyMatch(WeekdayRuns::isLetter);
                    // Among so many languages, some row of codes will spell a few days in one.
                    boolean sure = letters
                            ? ones + 1 >= (rare ? Period.WEEK : Period.TELLING)
                                    && 5L * ones >= 4 * changes
                                    && line.filled()
                                                    .filter(position -> position
                                                                    >= stops.get(0)
                                                                            .position()
                                                            && position
                                                                    <= stops.get(stops.size() - 1)
                                                                            .position())
                                                    .count()
                                            <= stops.size() + stops.size() / Period.WEEK
                            : ones + 1 >= (rare ? 3 : 2) && 3L * ones >= 2 * changes;
                    best = new DayRun(DayRun.Kind.WEEKDAY, line, stops, sure);
                }
            }
        }
        return best;
    }

    /** Each word is taken for the nearest day after the one before. Short words out of turn at the ends are other headings. */
    private static List<DayRun.Stop> inLanguage(
            List<DayRun.Stop> words, List<byte[]> meanings, int language, int start) {
        List<DayRun.Stop> stops = new ArrayList<>();
        int next = start;
        for (int i = 0; i < words.size(); i++) {
            int bits = meanings.get(i)[language];
            if (bits != 0) {
                DayRun.Stop word = words.get(i);
                int day = (next + Integer.numberOfTrailingZeros((bits | bits << Period.WEEK) >> next)) % Period.WEEK;
                stops.add(new DayRun.Stop(word.position(), word.label(), day));
                next = (day + word.label().span()) % Period.WEEK;
            }
        }
        int from = 0;
        int to = stops.size();
        while (to - from > 1 && isShort(stops.get(to - 1)) && DayRun.step(stops, to - 1) > 1) {
            to--;
        }
        while (to - from > 1 && isShort(stops.get(from)) && DayRun.step(stops, from + 1) > 1) {
            from++;
        }
        return stops.subList(from, to);
    }

    private static boolean isShort(DayRun.Stop stop) {
        return stop.label().weekday().length() <= 2
                && stop.label().span() == 1
                && !Words.isDense(stop.label().weekday());
    }

    static boolean isLetter(DayRun.Stop stop) {
        return isShort(stop)
                && stop.label().weekday().chars().filter(Character::isLetter).count() == 1;
    }
}
