package dev.rotamaton.roster.hourly;

import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.dated.Cover;
import dev.rotamaton.roster.dated.Horizon;
import dev.rotamaton.roster.dated.Opening;
import dev.rotamaton.roster.dated.Times;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Shift;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one cover entry asks of an unbroken stretch of slots. Slot 0 begins at the midnight that begins the roster, and slots
 * follow real time: an hour that the clock repeats is asked for twice.
 *
 * @param day the day that the entry names
 */
public record Curve(int entry, Cover cover, int day, int firstSlot, List<Bounds> wanted) {

    public String pointer() {
        return pointer(entry);
    }

    public static String pointer(int entry) {
        return Problem.POINTER + "/cover/" + entry;
    }

    /** Those of every day that is neither past nor closed, in the order of their entries. */
    public static List<Curve> allOf(DatedProblem problem) {
        List<Curve> curves = new ArrayList<>();
        Horizon horizon = problem.horizon();
        WallClock clock = new WallClock(horizon);
        boolean[] closed = problem.workplace().closedDays(horizon);
        List<Cover> entries = problem.hourly().cover();
        Map<Integer, List<Span>> open = new HashMap<>();
        for (int entry = 0; entry < entries.size(); entry++) {
            for (int day : entries.get(entry).days().within(horizon)) {
                if (day >= problem.firstOpenDay() && !closed[day]) {
                    Span own = clockMinutes(entries.get(entry));
                    for (Span minutes :
                            own == null ? open.computeIfAbsent(day, unseen -> whileOpen(problem, day)) : List.of(own)) {
                        curves.add(of(problem, clock, entry, day, minutes));
                    }
                }
            }
        }
        return curves;
    }

    /** Null if it has no times of its own. */
    static @Nullable Span clockMinutes(Cover cover) {
        LocalTime from = cover.fromTime();
        if (from == null) {
            return null;
        }
        Times times = new Times(from, Objects.requireNonNullElse(cover.toTime(), from));
        Integer every = cover.everyMinutes();
        return new Span(
                times.fromMinute(),
                cover.toTime() != null || every == null
                        ? times.toMinute()
                        : times.fromMinute() + (long) every * cover.figures());
    }

    private static List<Span> whileOpen(DatedProblem problem, int day) {
        List<Opening> opening = problem.hourly().opening();
        Horizon date = new Horizon(problem.horizon().date(day), 1, ZoneOffset.UTC);
        BitSet open = new BitSet();
        opening.stream()
                .filter(entry -> entry.days().within(date).length > 0)
                .forEach(entry ->
                        open.set(entry.times().fromMinute(), entry.times().toMinute()));
        open.set(0, opening.isEmpty() ? Shift.DAY : 0);
        List<Span> spans = new ArrayList<>();
        for (int from = open.nextSetBit(0); from >= 0; from = open.nextSetBit(open.nextClearBit(from))) {
            spans.add(new Span(from, open.nextClearBit(from)));
        }
        return spans;
    }

    private static Curve of(DatedProblem problem, WallClock clock, int entry, int day, Span minutes) {
        Cover cover = problem.hourly().cover().get(entry);
        int slot = problem.hourly().slotMinutes();
        int first = (int) ((clock.moment(day, (int) minutes.from()) + slot - 1) / slot);
        int end = (int) (clock.moment(day, (int) minutes.to()) / slot);
        boolean steady = (long) (end - first) * slot == minutes.to() - minutes.from();
        List<Bounds> wanted = IntStream.range(first, end)
                .map(index -> steady
                        ? (index - first) * slot
                        : (int) Math.max(0, clock.minuteOf(day, (long) index * slot) - minutes.from()))
                .mapToObj(cover::wantedAfter)
                .toList();
        return new Curve(entry, cover, day, first, wanted);
    }

    /** The real time of its slots from {@code from} up to {@code to}. */
    public Span span(int from, int to, int slotMinutes) {
        return new Span((long) (firstSlot + from) * slotMinutes, (long) (firstSlot + to) * slotMinutes);
    }
}
