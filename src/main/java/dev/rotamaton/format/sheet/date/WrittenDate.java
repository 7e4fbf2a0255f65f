package dev.rotamaton.format.sheet.date;

import dev.rotamaton.format.sheet.text.Words;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was typed, which may leave the order of day and month open, and the year too.
 *
 * @param first the day, unless the order is open
 * @param weekdays what a weekday beside it can mean; empty if there is none
 */
public record WrittenDate(int first, int second, @Nullable Integer year, Style style, List<DayOfWeek> weekdays) {
    public enum Style {
        CERTAIN,
        /** 1.3.2027, which is written only where the day comes first. */
        DOTTED,
        OPEN
    }

    static final int LONGEST = 60;
    public static final String SERIAL_ADVICE = " is a number, not a date. Format the cell as a date.";

    private static final int LEAP_YEAR = 2028;
    private static final Pattern MIDNIGHT =
            Pattern.compile("(?:,? |t)(?:0?0:00(?::00(?:\\.0+)?)?|12:00(?::00)? ?am) ?(?:z|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern FILLER =
            Pattern.compile("(?<=\\d)(?:st|nd|rd|th|er)\\b| (?:of|de)(?= )|(?<=\\d{4}) ?[гр]\\.?$");
    private static final Pattern EAST_ASIAN =
            Pattern.compile("(?:(\\d{4}) ?[年년] ?)?(\\d\\d?) ?[月월] ?(\\d\\d?) ?[日일号]?");
    private static final Pattern COMPACT = Pattern.compile("(20\\d\\d)([01]\\d)([0-3]\\d)");
    private static final Pattern YEAR_MONTH_DAY = Pattern.compile("(\\d{4})[-/. ]+(\\p{L}+)[-/. ]+(\\d\\d?)\\.?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.]) ?(\\d\\d?)\\2 ?(\\d\\d?)\\.?");
    private static final Pattern NUMERIC = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)(?:\\2 ?(\\d{4}|\\d\\d))?\\.?");
    private static final Pattern DAY_MONTH =
            Pattern.compile("(\\d\\d?)[-/. ]*(\\p{L}+)\\.?(?:[-/, ]*(\\d{4}|\\d\\d))?");
    private static final Pattern MONTH_DAY = Pattern.compile("(\\p{L}+)[-/. ]*(\\d\\d?)(?:[-/, ]+(\\d{4}))?");
    private static final Pattern WEEKDAY_BEFORE =
            Pattern.compile("(?<weekday>\\p{L}++(?:-feira)?)[-.,:/_( ]*+(?<date>.+?)\\)?");
    private static final Pattern WEEKDAY_AFTER =
            Pattern.compile("(?<date>.+?)[-,/_( ]+(?<weekday>\\p{L}+(?:-feira)?)\\.?\\)?");

    /** {@code text} is {@link Words#plain}. The date need not exist. */
    public static Optional<WrittenDate> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String bare = FILLER.matcher(MIDNIGHT.matcher(text).replaceFirst("")).replaceAll("");
        return alone(bare)
                .or(() -> withWeekday(WEEKDAY_BEFORE.matcher(bare)))
                .or(() -> withWeekday(WEEKDAY_AFTER.matcher(bare)));
    }

    /** Whether it looks like the count of days behind a date cell, whose epoch only the workbook knows. */
    public static boolean isSerial(String text) {
        return text.matches("[45]\\d{4}");
    }

    public WrittenDate on(List<DayOfWeek> days) {
        return new WrittenDate(first, second, year, style, days);
    }

    public boolean dependsOnOrder() {
        return style != Style.CERTAIN && first != second;
    }

    public int month(DateOrder order) {
        return dependsOnOrder() && order == DateOrder.MDY ? first : second;
    }

    /** Empty if there is no such day, or it is another weekday. */
    public Optional<LocalDate> in(DateOrder order, int inYear) {
        try {
            LocalDate date = LocalDate.of(inYear, month(order), first + second - month(order));
            return Optional.of(date).filter(day -> weekdays.isEmpty() || weekdays.contains(day.getDayOfWeek()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public boolean canBe(DateOrder order) {
        return (year == null ? on(List.of()).in(order, LEAP_YEAR) : in(order, year)).isPresent();
    }

    /** How many of the dates, read in that order, lie within a week of the one before, but not on it. */
    public static int steps(List<WrittenDate> dates, DateOrder order) {
        int steps = 0;
        LocalDate last = null;
        for (WrittenDate date : dates) {
            LocalDate next = date.on(List.of())
                    .in(order, date.year == null ? LEAP_YEAR : date.year)
                    .orElse(null);
            long step = next == null || last == null ? 0 : Math.abs(ChronoUnit.DAYS.between(last, next));
            long inYear = date.year == null ? Math.min(step, 366 - step) : step;
            if (inYear >= 1 && inYear <= 7) {
                steps++;
            }
            last = next;
        }
        return steps;
    }

    /** How many of the dates differ from the one before. */
    public static long changes(List<WrittenDate> dates) {
        return IntStream.range(1, dates.size())
                .filter(i -> !dates.get(i).equals(dates.get(i - 1)))
                .count();
    }

    private static Optional<WrittenDate> withWeekday(Matcher parts) {
        List<DayOfWeek> days =
                parts.matches() ? CalendarWords.weekdaysInAnyLanguage(parts.group("weekday")) : List.of();
        return days.isEmpty() ? Optional.empty() : alone(parts.group("date")).map(date -> date.on(days));
    }

    private static Optional<WrittenDate> alone(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return of(parts.group(4), Integer.parseInt(parts.group(3)), parts.group(1), Style.CERTAIN);
        }
        if (parts.usePattern(EAST_ASIAN).matches() || parts.usePattern(COMPACT).matches()) {
            return of(parts.group(3), Integer.parseInt(parts.group(2)), parts.group(1), Style.CERTAIN);
        }
        if (parts.usePattern(YEAR_MONTH_DAY).matches()) {
            return of(parts.group(3), CalendarWords.month(parts.group(2)), parts.group(1), Style.CERTAIN);
        }
        if (parts.usePattern(NUMERIC).matches()) {
            Style style = parts.group(2).equals(".") ? Style.DOTTED : Style.OPEN;
            return of(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4), style);
        }
        if (parts.usePattern(DAY_MONTH).matches()) {
            return of(parts.group(1), CalendarWords.month(parts.group(2)), parts.group(3), Style.CERTAIN);
        }
        if (parts.usePattern(MONTH_DAY).matches()) {
            return of(parts.group(2), CalendarWords.month(parts.group(1)), parts.group(3), Style.CERTAIN);
        }
        return Optional.empty();
    }

    private static Optional<WrittenDate> of(String first, int second, @Nullable String year, Style style) {
        Integer full = year == null ? null : Integer.valueOf(year.length() == 2 ? "20" + year : year);
        return second == 0
                ? Optional.empty()
                : Optional.of(new WrittenDate(Integer.parseInt(first), second, full, style, List.of()));
    }
}
