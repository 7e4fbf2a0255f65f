package dev.rotamaton.format.benchmark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotamaton.rule.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes the employees of a benchmark file, and a contract for each distinct set of run and weekend limits. */
final class Staff {
    private record Terms(int longestRun, int shortestRun, int shortestBreak, int weekends) {}

    private final Grid grid;
    private final ArrayNode contracts;
    private final ArrayNode employees;
    private final Map<Terms, String> contractIds = new HashMap<>();
    private final Map<String, ObjectNode> byId = new LinkedHashMap<>();

    Staff(Grid grid, ObjectNode problem) {
        this.grid = grid;
        this.contracts = problem.putArray("contracts");
        this.employees = problem.putArray("employees");
    }

    /** The employee whom a line of another section names first. */
    String id(Line line) {
        return line.known("employee", line.text(0), byId.keySet());
    }

    void add(Line line) {
        line.requireColumns(
                8,
                "an id",
                "the most of each shift",
                "the most minutes",
                "the fewest minutes",
                "the longest run",
                "the shortest run",
                "the fewest days off in a row",
                "the most weekends");
        String id = line.newId(byId.keySet());
        ObjectNode employee = employees.addObject().put("id", id);
        byId.put(id, employee);
        employee.put("contract", contractIds.computeIfAbsent(terms(line), this::addContract));
        int mostMinutes = line.number(2, "the most minutes", 0, Line.LARGEST);
        ofWork(employee.putArray("rules"), "total")
                .put("unit", "minutes")
                .put("min", line.number(3, "the fewest minutes", 0, mostMinutes))
                .put("max", mostMinutes);
        addShiftLimits(line, mostMinutes, employee);
    }

    private Terms terms(Line line) {
        int longestRun = line.number(4, "the longest run", 0, Line.LARGEST);
        return new Terms(
                Math.min(grid.days(), longestRun),
                Math.min(grid.days(), line.number(5, "the shortest run", 0, longestRun)),
                Math.min(grid.days(), line.number(6, "the fewest days off in a row", 0, Line.LARGEST)),
                Math.min(grid.days(), line.number(7, "the most weekends", 0, Line.LARGEST)));
    }

    private String addContract(Terms terms) {
        String id = "contract" + (contracts.size() + 1);
        ArrayNode rules = contracts.addObject().put("id", id).putArray("rules");
        ofWork(rules, "stretch").put("min", terms.shortestRun()).put("max", terms.longestRun());
        if (terms.shortestBreak() > 1) {
            rules.addObject().put("type", "stretch").put("of", grid.off()).put("min", terms.shortestBreak());
        }
        rules.addObject().put("type", "weekends").put("maxWorked", terms.weekends());
        return id;
    }

    private ObjectNode ofWork(ArrayNode rules, String type) {
        ObjectNode rule = rules.addObject().put("type", type);
        grid.shifts().forEach(rule.putArray("of")::add);
        return rule;
    }

    private void addShiftLimits(Line line, int mostMinutes, ObjectNode employee) {
        Set<String> barred = new LinkedHashSet<>();
        for (String item : line.items(1)) {
            String[] parts = item.split("=", -1);
            if (parts.length != 2) {
                throw line.fault("Write the most of a shift like E=14, not " + Spelling.quoted(item) + ".");
            }
            String shift = grid.shift(line, parts[0].strip());
            int most = line.number(parts[1].strip(), "the most of a shift", 0, Line.LARGEST);
            if (most == 0) {
                barred.add(shift);
            } else if (most < grid.days() && (most + 1) * grid.minutes().getOrDefault(shift, 0) <= mostMinutes) {
                employee.withArrayProperty("rules")
                        .addObject()
                        .put("type", "total")
                        .put("of", shift)
                        .put("max", most);
            }
        }
        if (!barred.isEmpty()) {
            barred.forEach(unavailable(employee).putArray("shifts")::add);
        }
    }

    void addDaysOff(Line line) {
        ObjectNode employee = Objects.requireNonNull(byId.get(id(line)));
        List<String> dates = IntStream.range(1, line.values().size())
                .filter(column -> !line.text(column).isEmpty())
                .mapToObj(column -> grid.date(line, column))
                .toList();
        if (!dates.isEmpty()) {
            dates.forEach(unavailable(employee).putArray("dates")::add);
        }
    }

    private static ObjectNode unavailable(ObjectNode employee) {
        return employee.withArrayProperty("unavailable").addObject();
    }
}
