package dev.rotamaton.benchmark.dated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A file of the shift scheduling benchmark, read without our importer, so that a fault in either shows as a
 * disagreement. Shifts are numbered in the file's order, and the next number is a day off.
 */
final class Instance {
    /** {@code wishCost} is by day and symbol. */
    record Staff(
            String id,
            int[] maxShifts,
            int maxMinutes,
            int minMinutes,
            int maxRun,
            int minRun,
            int minDaysOff,
            int maxWeekends,
            boolean[] away,
            int[][] wishCost) {}

    record Cover(int wanted, int underWeight, int overWeight) {
        static final Cover FREE = new Cover(0, 0, 0);

        int cost(int staff) {
            return staff < wanted ? (wanted - staff) * underWeight : (staff - wanted) * overWeight;
        }
    }

    static final int SATURDAY = 5;

    final int days;
    final int off;
    final List<String> shifts;
    final int[] minutes;
    /** By today's symbol and tomorrow's. */
    final boolean[][] banned;
    /** By day and symbol. */
    final Cover[][] cover;

    final List<Staff> staff;

    private final Map<String, List<String[]>> sections = new HashMap<>();

    Instance(String text) {
        List<String[]> section = new ArrayList<>();
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.startsWith("SECTION_")) {
                section = sections.computeIfAbsent(line.substring("SECTION_".length()), name -> new ArrayList<>());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                section.add(line.split(",", -1));
            }
        }
        days = number(lines("HORIZON").get(0), 0);
        shifts = lines("SHIFTS").stream().map(line -> line[0]).toList();
        off = shifts.size();
        minutes = new int[off + 1];
        banned = new boolean[off + 1][off + 1];
        for (String[] line : lines("SHIFTS")) {
            int shift = shifts.indexOf(line[0]);
            minutes[shift] = number(line, 1);
            parts(line[2]).forEach(next -> banned[shift][shifts.indexOf(next)] = true);
        }
        cover = new Cover[days][off + 1];
        Arrays.stream(cover).forEach(day -> Arrays.fill(day, Cover.FREE));
        for (String[] line : lines("COVER")) {
            cover[number(line, 0)][shifts.indexOf(line[1])] =
                    new Cover(number(line, 2), number(line, 3), number(line, 4));
        }
        staff = lines("STAFF").stream().map(this::person).toList();
    }

    private Staff person(String[] line) {
        int[] maxShifts = new int[off + 1];
        Arrays.fill(maxShifts, days);
        parts(line[1])
                .map(limit -> limit.split("=", -1))
                .forEach(limit -> maxShifts[shifts.indexOf(limit[0])] = number(limit, 1));
        boolean[] away = new boolean[days];
        linesOf(line[0], "DAYS_OFF")
                .flatMap(entry -> Arrays.stream(entry).skip(1))
                .filter(day -> !day.isEmpty())
                .forEach(day -> away[Integer.parseInt(day)] = true);
        return new Staff(
                line[0],
                maxShifts,
                number(line, 2),
                number(line, 3),
                number(line, 4),
                number(line, 5),
                number(line, 6),
                number(line, 7),
                away,
                wishCost(line[0]));
    }

    private int[][] wishCost(String id) {
        int[][] cost = new int[days][off + 1];
        linesOf(id, "SHIFT_ON_REQUESTS").forEach(wish -> {
            int[] day = cost[number(wish, 1)];
            Arrays.setAll(day, symbol -> day[symbol] + number(wish, 3));
            day[shifts.indexOf(wish[2])] -= number(wish, 3);
        });
        linesOf(id, "SHIFT_OFF_REQUESTS")
                .forEach(wish -> cost[number(wish, 1)][shifts.indexOf(wish[2])] += number(wish, 3));
        return cost;
    }

    private List<String[]> lines(String section) {
        return sections.getOrDefault(section, List.of());
    }

    private Stream<String[]> linesOf(String id, String section) {
        return lines(section).stream().filter(line -> line[0].equals(id));
    }

    private static Stream<String> parts(String field) {
        return Arrays.stream(field.split("\\|", -1)).filter(part -> !part.isEmpty());
    }

    private static int number(String[] line, int field) {
        return Integer.parseInt(line[field]);
    }
}
