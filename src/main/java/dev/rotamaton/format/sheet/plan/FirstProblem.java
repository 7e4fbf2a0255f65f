package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.json.tree.Fields;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.table.InvalidFileException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The standing problem that an imported roster suggests: its shifts, staff, usual demand and the habits it keeps. */
public final class FirstProblem {
    /** Cover outweighs all else, but a month with much leave still gets a roster that shows its gaps. */
    private static final int UNDER_WEIGHT = 1_000;

    private static final int OVER_WEIGHT = 100;
    private static final int HABIT_WEIGHT = 50;
    private static final int REST_HOURS = 11;
    private static final double FULL_TIME = 0.85;

    /** A succession that chance would have brought this often, and that never occurs, is being avoided. */
    private static final double TELLING_CHANCES = 3;

    private final JsonNode roster;
    private final SheetContext context;
    private final String off;
    private final LocalDate start;
    private final List<List<String>> rows;
    private final List<String> shifts;
    private final ObjectNode problem = JsonNodeFactory.instance.objectNode();

    public FirstProblem(JsonNode roster, SheetContext context) {
        if (!roster.has("start")) {
            throw InvalidFileException.settledBy(
                    "start", "A schedule needs dates. Set 'start' to that of the first day of this roster.");
        }
        this.roster = roster;
        this.context = context;
        this.off = context.options().off();
        this.start = LocalDate.parse(roster.path("start").asString());
        this.rows = roster.path("rows")
                .valueStream()
                .map(row ->
                        row.path("days").valueStream().map(JsonNode::asString).toList())
                .toList();
        this.shifts =
                symbols().flatMap(symbol -> parts(symbol).stream()).distinct().toList();
        if (shifts.isEmpty() || shifts.size() > context.limits().shifts()) {
            throw InvalidFileException.settledBy(
                    "codes",
                    "A schedule has 1 to " + context.limits().shifts() + " shifts, and this roster " + shifts.size()
                            + ". Set 'codes' to say which codes are which shift.");
        }
    }

    public ObjectNode write() {
        problem.put("type", "dated").put("off", off);
        shifts.forEach(this::addShift);
        symbols()
                .map(FirstProblem::parts)
                .filter(parts -> parts.size() > 1)
                .forEach(parts ->
                        parts.forEach(problem.withArrayProperty("combinations").addArray()::add));
        addEmployees();
        shifts.forEach(this::addDemand);
        addRules();
        ArrayNode fairness = problem.putArray("fairness");
        fairness.addObject().put("measure", "shifts").put("weight", 3);
        fairness.addObject().put("measure", "weekends");
        return problem;
    }

    private Stream<String> symbols() {
        return rows.stream().flatMap(List::stream).distinct().filter(symbol -> !symbol.equals(off));
    }

    private static List<String> parts(String symbol) {
        List<String> parts = List.of(symbol.split("\\+", -1));
        return parts.stream().allMatch(part -> !part.isEmpty() && part.equals(part.strip()))
                        && Set.copyOf(parts).size() == parts.size()
                ? parts
                : List.of(symbol);
    }

    private void addShift(String id) {
        ObjectNode shift = problem.withArrayProperty("shifts").addObject().put("id", id);
        String said = context.legend().getOrDefault(Corrections.key(id), "");
        String name = ClockSpan.without(said);
        if (!name.isEmpty() && name.length() <= Fields.LONGEST_NAME) {
            shift.put("name", name);
        }
        ClockSpan.within(id)
                .or(() -> ClockSpan.within(said))
                .ifPresent(times -> shift.put("start", times.from().toString())
                        .put("end", times.to().toString()));
    }

    /** Someone who worked clearly less than most, leave apart, gets that share. */
    private void addEmployees() {
        Map<String, JsonNode> leave = new HashMap<>();
        roster.path("leave").forEach(entry -> leave.put(entry.path("employee").asString(), entry.path("dates")));
        List<String> ids = roster.path("rows")
                .valueStream()
                .map(row -> row.path("id").asString())
                .toList();
        double[] loads = IntStream.range(0, ids.size())
                .mapToDouble(row -> rows.get(row).stream()
                                .filter(symbol -> !symbol.equals(off))
                                .count()
                        / Math.max(
                                1.0,
                                rows.get(row).size()
                                        - leave.getOrDefault(ids.get(row), problem.arrayNode())
                                                .size()))
                .toArray();
        double usual = DoubleStream.of(loads).sorted().toArray()[(3 * loads.length - 1) / 4];
        for (int row = 0; row < ids.size(); row++) {
            String id = ids.get(row);
            ObjectNode employee =
                    problem.withArrayProperty("employees").addObject().put("id", id);
            roster.path("names")
                    .optional(id)
                    .filter(name -> !name.asString().equals(id))
                    .ifPresent(name -> employee.set("name", name));
            if (loads[row] > 0
                    && loads[row] < FULL_TIME * usual
                    && rows.get(row).size() >= 2 * Period.WEEK) {
                employee.put("share", Math.max(1, Math.round(10 * loads[row] / usual)) / 10.0);
            }
            Optional.ofNullable(leave.get(id))
                    .ifPresent(dates -> employee.putArray("leave").addObject().set("dates", dates.deepCopy()));
        }
    }

    /** The median for each weekday, which a holiday or a sick day does not move. */
    private void addDemand(String shift) {
        Set<String> holding =
                symbols().filter(symbol -> parts(symbol).contains(shift)).collect(Collectors.toSet());
        context.budget().poll((long) rows.size() * rows.get(0).size());
        int[] counts = IntStream.range(0, rows.get(0).size())
                .map(day -> (int) rows.stream()
                        .filter(row -> holding.contains(row.get(day)))
                        .count())
                .toArray();
        int[] week = Stream.of(DayOfWeek.values())
                .mapToInt(weekday -> median(IntStream.range(0, counts.length)
                        .filter(day -> start.plusDays(day).getDayOfWeek() == weekday)
                        .map(day -> counts[day])))
                .toArray();
        ObjectNode entry = problem.withArrayProperty("demand").addObject().put("shift", shift);
        if (IntStream.of(week).distinct().count() == 1) {
            entry.put("count", week[0]);
        } else {
            IntStream.of(week).forEach(entry.putArray("count")::add);
        }
        entry.put("underWeight", UNDER_WEIGHT).put("overWeight", OVER_WEIGHT);
    }

    private static int median(IntStream counts) {
        int[] sorted = counts.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** No longer runs than the roster had; rest by the clock if times are known, and else no succession that it avoids. */
    private void addRules() {
        ArrayNode rules = problem.putArray("rules");
        int longest = 0;
        Map<String, Integer> counts = new HashMap<>();
        Set<List<String>> successions = new HashSet<>();
        int cells = rows.size() * rows.get(0).size();
        for (List<String> row : rows) {
            int run = 0;
            for (int day = 0; day < row.size(); day++) {
                run = row.get(day).equals(off) ? 0 : run + 1;
                longest = Math.max(longest, run);
                counts.merge(row.get(day), 1, Integer::sum);
                if (run > 1) {
                    successions.add(row.subList(day - 1, day + 1));
                }
            }
        }
        ObjectNode stretch = rules.addObject().put("type", "stretch");
        shifts.forEach(stretch.putArray("of")::add);
        stretch.put("max", Math.max(Period.TELLING, longest));
        if (problem.path("shifts").valueStream().allMatch(shift -> shift.has("start"))) {
            rules.addObject().put("type", "rest").put("minHours", REST_HOURS).put("weight", 1);
            return;
        }
        for (String first : shifts) {
            double chances = (double) counts.getOrDefault(first, 0) / cells;
            List<String> avoided = shifts.stream()
                    .filter(next -> !successions.contains(List.of(first, next))
                            && chances * counts.getOrDefault(next, 0) >= TELLING_CHANCES)
                    .toList();
            if (!avoided.isEmpty()) {
                ObjectNode rule = rules.addObject().put("type", "forbid");
                avoided.forEach(rule.putArray("sequence").add(first).addArray()::add);
                rule.put("weight", HABIT_WEIGHT);
            }
        }
    }
}
