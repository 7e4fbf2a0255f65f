package dev.rotamaton.format.sheet.text;

import dev.rotamaton.rule.Shift;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times of a shift, in minutes after midnight. */
public record ClockSpan(int start, int end) {
    /** Times that lie further apart are the starts of shifts, and no slots of a day. */
    public static final int LONGEST_SLOT = 180;

    private static final int NOON = 12 * 60;
    private static final int LONGEST = 200;
    private static final String TIME =
            "([012]?\\d)(?:[:.h時]?([0-5]\\d)(?::00)?)?(?: ?([ap])\\.?m?\\.?(?!\\p{L})| ?(?:uhr|hrs?|hs|h|時))?";
    private static final Pattern ONE = Pattern.compile(TIME);
    private static final Pattern SPAN = Pattern.compile(
            "(?<![\\d:.-])" + TIME + "(?: ?[-~〜] ?| (?:to|bis|a|as|tot|till|до) )" + TIME + "(?![\\d:-])",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern LEFT_OVER = Pattern.compile("\\(\\s*\\)|^[-\\s,:]+|[-\\s,:]+$");

    public static Optional<ClockSpan> parse(String text) {
        return matcher(SPAN, text).filter(Matcher::matches).flatMap(ClockSpan::of);
    }

    /** The first that stands anywhere in the text. */
    public static Optional<ClockSpan> within(String text) {
        return matcher(SPAN, text).filter(Matcher::find).flatMap(ClockSpan::of);
    }

    /** Whether it is a time of day, and no plain number. */
    public static boolean isTime(String text) {
        return matcher(ONE, text).filter(Matcher::matches).isPresent() && !CellValues.isNumber(text);
    }

    /** A time of day or a bare hour, as a span that ends where it starts. */
    public static Optional<ClockSpan> moment(String text) {
        return matcher(ONE, text)
                .filter(Matcher::matches)
                .map(parts -> minutes(parts, 1))
                .filter(minute -> minute <= Shift.DAY)
                .map(minute -> new ClockSpan(minute % Shift.DAY, minute % Shift.DAY));
    }

    /** A span, or a time of day that is no plain number. */
    public static Optional<ClockSpan> ofSlot(String text) {
        return parse(text).or(() -> isTime(text) ? moment(text) : Optional.empty());
    }

    /** Where 1:00 follows 12:00, the afternoon has begun. {@code text} is how this one is written. */
    public ClockSpan after(int earlierStart, String text) {
        int later = start + NOON - earlierStart;
        return start < NOON && later > 0 && later <= LONGEST_SLOT && text.matches("[1-9][^aA]*")
                ? new ClockSpan(start + NOON, (end + NOON) % Shift.DAY)
                : this;
    }

    public boolean isMoment() {
        return start == end;
    }

    /** Whether the other is the next slot of a day. */
    public boolean leadsTo(ClockSpan next) {
        int step = Math.floorMod(next.start - start, Shift.DAY);
        return step > 0 && step <= LONGEST_SLOT && (isMoment() || end == next.start);
    }

    /** The two as one, if they touch or overlap. Only a slot goes on past midnight: a morning's shift is not part of that night's. */
    public Optional<ClockSpan> joinedWith(ClockSpan other) {
        ClockSpan first = other.start < start ? other : this;
        ClockSpan second = other.start < start ? this : other;
        int last = Math.max(first.start + first.minutes(), second.start + second.minutes());
        if (isMoment() || other.isMoment()) {
            return Optional.empty();
        }
        if (second.start <= first.start + first.minutes() && last - first.start <= Shift.DAY) {
            return Optional.of(new ClockSpan(first.start, last % Shift.DAY));
        }
        return end == other.start && other.minutes() <= LONGEST_SLOT
                ? Optional.of(new ClockSpan(start, other.end))
                : Optional.empty();
    }

    /** The text without the times in it. */
    public static String without(String text) {
        return LEFT_OVER
                .matcher(SPAN.matcher(text.replace('–', '-')).replaceAll(""))
                .replaceAll("")
                .strip();
    }

    private static Optional<Matcher> matcher(Pattern pattern, String text) {
        return text.length() > LONGEST || text.chars().noneMatch(Character::isDigit)
                ? Optional.empty()
                : Optional.of(pattern.matcher(Words.plain(text)));
    }

    private static Optional<ClockSpan> of(Matcher parts) {
        int start = minutes(parts, 1);
        int end = minutes(parts, 4);
        if (start > Shift.DAY || end > Shift.DAY + NOON) {
            return Optional.empty();
        }
        boolean twelveHours = !parts.group(1).startsWith("0") && !parts.group(4).startsWith("0") && start < NOON + 60;
        if (twelveHours && parts.group(6) == null && end <= start) {
            // 9-5 ends in the afternoon.
            end += NOON;
        } else if (twelveHours && parts.group(3) == null && parts.group(6) != null && start + NOON < end) {
            // 1-5pm begins in it.
            start += NOON;
        }
        return Optional.of(new ClockSpan(start % Shift.DAY, end % Shift.DAY));
    }

    private static int minutes(Matcher parts, int group) {
        int minutes = Integer.parseInt(parts.group(group)) * 60
                + (parts.group(group + 1) == null ? 0 : Integer.parseInt(parts.group(group + 1)));
        String half = parts.group(group + 2);
        return half == null ? minutes : minutes % NOON + (half.equals("p") ? NOON : 0);
    }

    /** An end at or before the start is on the next day. */
    public int minutes() {
        return Math.floorMod(end - start - 1, Shift.DAY) + 1;
    }

    public LocalTime from() {
        return LocalTime.MIDNIGHT.plusMinutes(start);
    }

    public LocalTime to() {
        return LocalTime.MIDNIGHT.plusMinutes(end);
    }

    @Override
    public String toString() {
        return from() + "-" + to();
    }
}
