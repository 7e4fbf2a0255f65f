package dev.rotamaton.format.benchmark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotamaton.roster.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a file of the shift scheduling benchmark into a job request whose penalty is the benchmark's objective. */
public final class ShiftBenchmark {
    private record Cover(String shift, int underWeight, int overWeight) {}

    private ShiftBenchmark() {}

    /** Throws {@link InvalidInputException}, which names the first faulty line that it meets. */
    public static ObjectNode toRequest(byte[] file) {
        return toRequest(file, Limits.DEFAULT);
    }

    public static ObjectNode toRequest(byte[] file, Limits limits) {
        Sections sections = new Sections(file);
        Grid grid = Grid.of(sections, limits);
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        ObjectNode problem = request.putObject("problem")
                .put("type", "dated")
                .put("start", Grid.START.toString())
                .put("days", grid.days())
                .put("timeZone", "UTC")
                .put("off", grid.off());
        ArrayNode shifts = problem.putArray("shifts");
        grid.minutes().forEach((id, minutes) -> shifts.addObject().put("id", id).put("minutes", minutes));
        addSuccessions(sections.of(Sections.Name.SHIFTS), grid, problem.putArray("rules"));
        Staff staff = new Staff(grid, problem);
        sections.some(Sections.Name.STAFF, limits.employees()).forEach(staff::add);
        sections.of(Sections.Name.DAYS_OFF).forEach(staff::addDaysOff);
        ArrayNode wishes = problem.putArray("requests");
        sections.of(Sections.Name.SHIFT_ON_REQUESTS).forEach(line -> addWish(line, "want", grid, staff, wishes));
        sections.of(Sections.Name.SHIFT_OFF_REQUESTS).forEach(line -> addWish(line, "avoid", grid, staff, wishes));
        addDemand(sections.of(Sections.Name.COVER), grid, problem.putArray("demand"));
        return request;
    }

    private static void addSuccessions(List<Line> shifts, Grid grid, ArrayNode rules) {
        Map<Set<String>, ArrayNode> firstsByBarred = new HashMap<>();
        for (Line line : shifts) {
            Set<String> barred = new LinkedHashSet<>();
            line.items(2).forEach(id -> barred.add(grid.shift(line, id)));
            if (!barred.isEmpty()) {
                firstsByBarred
                        .computeIfAbsent(barred, unseen -> addForbid(barred, rules))
                        .add(line.text(0));
            }
        }
    }

    /** Returns the list, still empty, of the shifts that {@code barred} cannot follow. */
    private static ArrayNode addForbid(Set<String> barred, ArrayNode rules) {
        ArrayNode sequence = rules.addObject().put("type", "forbid").putArray("sequence");
        ArrayNode firsts = sequence.addArray();
        barred.forEach(sequence.addArray()::add);
        return firsts;
    }

    private static void addWish(Line line, String kind, Grid grid, Staff staff, ArrayNode wishes) {
        line.requireColumns(4, "an employee", "a day", "a shift", "a weight");
        ObjectNode wish = wishes.objectNode()
                .put("employee", staff.id(line))
                .put("dates", grid.date(line, 1))
                .put(kind, grid.shift(line, line.text(2)))
                .put("weight", line.weight(3));
        if (line.weight(3) > 0) {
            wishes.add(wish);
        }
    }

    private static void addDemand(List<Line> lines, Grid grid, ArrayNode demand) {
        Map<Cover, ObjectNode> entries = new HashMap<>();
        Set<List<String>> covered = new HashSet<>();
        for (Line line : lines) {
            line.requireColumns(
                    5, "a day", "a shift", "the number wanted", "the weight for under", "the weight for over");
            String date = grid.date(line, 0);
            Cover cover = new Cover(grid.shift(line, line.text(1)), line.weight(3), line.weight(4));
            int wanted = line.number(2, "the number wanted", 0, Line.LARGEST);
            if (!covered.add(List.of(date, cover.shift()))) {
                throw line.fault("The cover of this day and shift is given twice. Remove one.");
            }
            if (cover.underWeight() > 0 || cover.overWeight() > 0) {
                ObjectNode entry = entries.computeIfAbsent(cover, unseen -> addEntry(cover, demand));
                entry.withArrayProperty("dates").add(date);
                entry.withArrayProperty(cover.underWeight() == 0 ? "max" : cover.overWeight() == 0 ? "min" : "count")
                        .add(wanted);
            }
        }
    }

    private static ObjectNode addEntry(Cover cover, ArrayNode demand) {
        ObjectNode entry = demand.addObject().put("shift", cover.shift());
        if (cover.underWeight() > 0) {
            entry.put("underWeight", cover.underWeight());
        }
        if (cover.overWeight() > 0) {
            entry.put("overWeight", cover.overWeight());
        }
        return entry;
    }
}
