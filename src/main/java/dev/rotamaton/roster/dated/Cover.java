package dev.rotamaton.roster.dated;

import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Timetable;
import java.time.LocalTime;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How many people are to be at work in each slot. A unit is a person in a slot, and a weight of 0 makes that side hard.
 *
 * @param fromTime null for whenever the workplace is open
 * @param everyMinutes how long each figure holds, in place of {@code toTime}
 * @param min one figure for all slots, or a curve
 */
@API(status = API.Status.STABLE)
public record Cover(
        @Nullable String activity,
        @Nullable String skill,
        Days days,
        @Nullable LocalTime fromTime,
        @Nullable LocalTime toTime,
        @Nullable Integer everyMinutes,
        List<Integer> min,
        List<Integer> max,
        int underWeight,
        int overWeight,
        Growth growth) {

    public int figures() {
        return Math.max(min.size(), max.size());
    }

    /** What is wanted so many minutes of the clock after it begins. */
    public Bounds wantedAfter(int minutes) {
        int figure = everyMinutes == null ? 0 : minutes / everyMinutes;
        return new Bounds(min.get(Math.min(figure, min.size() - 1)), max.get(Math.min(figure, max.size() - 1)));
    }

    /** For one slot with so many people too many, or too few if negative. 0 if that side is hard. */
    public long penalty(int surplus) {
        return (long) (surplus < 0 ? underWeight : overWeight) * growth.of(Math.abs(surplus));
    }

    public Cover withFigures(List<Integer> newMin, List<Integer> newMax) {
        return new Cover(
                activity, skill, days, fromTime, toTime, everyMinutes, newMin, newMax, underWeight, overWeight, growth);
    }

    public Cover withWeights(int under, int over) {
        return new Cover(
                activity,
                skill,
                days,
                fromTime,
                toTime,
                everyMinutes,
                min,
                max,
                under,
                over,
                under + over == 0 ? Growth.LINEAR : growth);
    }

    /** {@code doing} is null for someone on a fixed shift without a timetable. */
    public boolean counts(Employee employee, @Nullable String doing) {
        return !Timetable.BREAK.equals(doing)
                && (activity == null || activity.equals(doing))
                && (skill == null || employee.skills().contains(skill));
    }

    /** The activity and the skill in words, to follow "people"; empty if everyone counts. */
    public String whoCounts(Hourly hourly) {
        String doing = hourly.activities().stream()
                .filter(known -> known.id().equals(activity))
                .map(known -> " on " + known.label())
                .findFirst()
                .orElse("");
        return (skill == null ? "" : " with the skill " + skill) + doing;
    }
}
