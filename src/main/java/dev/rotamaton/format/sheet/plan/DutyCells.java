package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Timetable;
import java.time.LocalTime;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads cells that hold a duty as an export writes it: "S 07:00-11:30 (till 120, break 30, till 120)". */
final class DutyCells {
    record Shown(String shift, Timetable timetable) {}

    private static final String TIME = "((?:[01]\\d|2[0-3]):[0-5]\\d)";
    private static final Pattern CELL =
            Pattern.compile("(?s)(.{1,200}?) " + TIME + "-" + TIME + "(?: \\((.+ \\d+)\\))?");
    private static final Pattern PART = Pattern.compile("(?s)\\G(.{1,200}?) ([1-9]\\d{0,3})(?:, |$)");
    private static final int CLOCK_CHANGE = 60;

    private final Report report;
    /** Those that have parts in some cell. Any other may just have times in its name. */
    private final Set<String> shifts;

    DutyCells(Collection<Content> codes, Report report) {
        this.report = report;
        this.shifts = codes.stream()
                .map(code -> CELL.matcher(code.typed()))
                .filter(cell -> cell.matches() && cell.group(4) != null)
                .map(cell -> cell.group(1))
                .collect(Collectors.toSet());
    }

    static boolean hasTimes(Content code) {
        return CELL.matcher(code.typed()).matches();
    }

    Optional<Shown> read(TableCell cell) {
        Matcher text = CELL.matcher(cell.content().typed());
        if (shifts.isEmpty() || !text.matches() || !shifts.contains(text.group(1))) {
            return Optional.empty();
        }
        LocalTime start = LocalTime.parse(text.group(2));
        int minutes = new ClockSpan(
                        start.toSecondOfDay() / 60,
                        LocalTime.parse(text.group(3)).toSecondOfDay() / 60)
                .minutes();
        if (text.group(4) == null) {
            report.question(
                    cell, "codes", cell.cited() + " lists no parts, so it was read as plain work without a break.");
            return Optional.of(new Shown(
                    text.group(1), new Timetable(start, List.of(new Timetable.Part(Timetable.WORK, minutes)))));
        }
        Timetable timetable = new Timetable(
                start,
                PART.matcher(text.group(4))
                        .results()
                        .map(part -> new Timetable.Part(part.group(1), Integer.parseInt(part.group(2))))
                        .toList());
        int excess = Math.floorMod(timetable.minutes() - minutes, Shift.DAY);
        if (timetable.parts().isEmpty() || Math.min(excess, Shift.DAY - excess) > CLOCK_CHANGE) {
            report.fault(
                    cell,
                    "The parts of " + cell.quoted() + " take " + timetable.minutes() + " minutes, and its times "
                            + minutes + ". Correct one of them.");
        } else if (excess != 0) {
            report.question(
                    cell,
                    "codes",
                    "The parts of " + cell.cited() + " take " + timetable.minutes() + " minutes, and its times "
                            + minutes + ". The parts were kept, which is right if the clock changes then.");
        }
        return Optional.of(new Shown(text.group(1), timetable));
    }
}
