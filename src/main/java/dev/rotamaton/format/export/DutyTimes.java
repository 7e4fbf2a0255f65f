package dev.rotamaton.format.export;

import dev.rotamaton.roster.dated.Activity;
import dev.rotamaton.rule.Timetable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A timetable on its date, as a reader sees it on the clock. */
public record DutyTimes(Timetable timetable, ZonedDateTime start) {
    /** After a longer break, a person comes to work anew. */
    private static final int LONGEST_PAUSE = 60;

    /** Like the verifier, this reads a skipped or repeated start with the offset before the change. */
    public static DutyTimes of(Timetable timetable, LocalDate date, ZoneId zone) {
        return new DutyTimes(timetable, date.atTime(timetable.start()).atZone(zone));
    }

    public ZonedDateTime end() {
        return start.plusMinutes(timetable.minutes());
    }

    /** "07:00-15:30". */
    public String range() {
        return start.toLocalTime() + "-" + end().toLocalTime();
    }

    /** Whether it holds more than its start and end say. */
    public boolean hasParts() {
        return timetable.parts().stream().anyMatch(part -> !part.activity().equals(Timetable.WORK));
    }

    /** "07:00 Till", "09:00 Break" and so on. */
    public List<String> agenda(List<Activity> activities) {
        List<String> lines = new ArrayList<>();
        ZonedDateTime from = start;
        for (Timetable.Part part : timetable.parts()) {
            lines.add(from.toLocalTime() + " " + label(part, activities));
            from = from.plusMinutes(part.minutes());
        }
        return lines;
    }

    private static String label(Timetable.Part part, List<Activity> activities) {
        return activities.stream()
                .filter(activity -> activity.id().equals(part.activity()))
                .map(Activity::label)
                .findFirst()
                .orElse(part.isBreak() ? "Break" : part.activity().equals(Timetable.WORK) ? "Work" : part.activity());
    }

    /** "07:00-11:30 (till 120, break 30, till 120)", from which the timetable can be had again. */
    String inFull() {
        return range()
                + timetable.parts().stream()
                        .map(part -> part.activity() + " " + part.minutes())
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    /** Itself, or the pieces of a split shift. */
    public List<DutyTimes> attendances() {
        List<DutyTimes> pieces = new ArrayList<>();
        List<Timetable.Part> parts = timetable.parts();
        ZonedDateTime from = start;
        int first = 0;
        for (int index = 1; index <= parts.size(); index++) {
            if (index == parts.size()
                    || (index < parts.size() - 1
                            && parts.get(index).isBreak()
                            && parts.get(index).minutes() > LONGEST_PAUSE)) {
                DutyTimes piece = new DutyTimes(new Timetable(from.toLocalTime(), parts.subList(first, index)), from);
                pieces.add(piece);
                from = piece.end()
                        .plusMinutes(index < parts.size() ? parts.get(index).minutes() : 0);
                first = index + 1;
            }
        }
        return pieces;
    }
}
