package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.sheet.date.DateOrder;
import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Wording;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the dates of one file. It takes their order from the option or from proof in the file, or else asks. */
public final class DateReader {
    public record Placed(TableCell cell, WrittenDate date) {}

    private static final int HALF_YEAR = 6;

    private final @Nullable Integer givenYear;
    private final @Nullable LocalDate givenStart;
    private final Report report;
    private @Nullable DateOrder order;
    private String reason = "as 'dateOrder' says";

    public DateReader(SheetContext context) {
        this.givenYear = context.options().year();
        this.givenStart = context.corrections().start();
        this.order = context.options().dateOrder();
        this.report = context.report();
    }

    /** Every date of the file must be shown here before the first is read. */
    void observe(TableCell cell, WrittenDate date) {
        if (order == null && date.canBe(DateOrder.DMY) != date.canBe(DateOrder.MDY)) {
            settle(date.canBe(DateOrder.DMY) ? DateOrder.DMY : DateOrder.MDY, "as " + cell.address() + " shows");
        }
    }

    /** Empty if a fault was reported. */
    Optional<LocalDate> read(TableCell cell, WrittenDate date) {
        return read(cell, date, date.year() == null ? givenYear : date.year());
    }

    /** Reads a date that, if it has no year, lies within half a year of {@code near}. */
    public Optional<LocalDate> readNear(TableCell cell, WrittenDate date, LocalDate near) {
        observe(cell, date);
        return read(cell, date, yearNear(date, likelyOrder(), near));
    }

    /** Dates that are near each other in just one reading show the order too. */
    public void observe(List<Placed> series) {
        series.forEach(placed -> observe(placed.cell, placed.date));
        List<WrittenDate> dates = series.stream().map(Placed::date).toList();
        for (DateOrder reading : DateOrder.values()) {
            int steps = WrittenDate.steps(dates, reading);
            int otherwise = WrittenDate.steps(dates, reading.other());
            if (order == null && steps > 2 * otherwise && 2L * steps >= WrittenDate.changes(dates)) {
                settle(reading, "since only then the days follow each other");
            }
        }
        if (order == null
                && givenStart != null
                && !dates.isEmpty()
                && dates.get(0).dependsOnOrder()) {
            settle(
                    dates.get(0).month(DateOrder.DMY) == givenStart.getMonthValue() ? DateOrder.DMY : DateOrder.MDY,
                    "as 'start' shows");
        }
    }

    /**
     * Dates that may run into a new year. Throws if one is wrong.
     *
     * @param before the day that they follow, if one is known
     */
    public List<LocalDate> readSeries(List<Placed> series, @Nullable LocalDate before, Titles titles) {
        observe(series);
        List<LocalDate> dates = new ArrayList<>();
        LocalDate last = before;
        for (Placed placed : series) {
            // With 'start' the planner overrules weekdays that were left over from another year.
            WrittenDate date = givenStart == null ? placed.date : placed.date.on(List.of());
            Optional<LocalDate> read = last == null
                    ? read(placed.cell, date, firstYear(series, titles))
                    : readNear(placed.cell, date, last);
            read.ifPresent(dates::add);
            last = read.orElse(last);
        }
        report.throwIfAny();
        return dates;
    }

    private @Nullable Integer firstYear(List<Placed> series, Titles titles) {
        WrittenDate first = series.get(0).date;
        Integer known = Stream.concat(
                        Stream.of(first.year(), givenYear, givenStart == null ? null : givenStart.getYear()),
                        series.stream().limit(Table.HEAD).map(placed -> placed.date.year()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (known != null) {
            return known;
        }
        Optional<Integer> titled = titles.months().stream()
                .findFirst()
                .map(month -> yearNear(first, likelyOrder(), month.atDay(1)))
                .or(titles::year);
        titled.ifPresent(year -> {
            report.assume("year", year.toString());
            report.note("The year " + year + " was taken from the title.");
        });
        return titled.orElse(null);
    }

    private Optional<LocalDate> read(TableCell cell, WrittenDate date, @Nullable Integer year) {
        if (year == null) {
            report.ask(cell, "year", cell.quoted() + " has no year. Set 'year', or add it to each date.");
        }
        if (order == null && date.dependsOnOrder() && date.canBe(DateOrder.DMY)) {
            if (date.style() == WrittenDate.Style.OPEN) {
                report.ask(
                        cell,
                        "dateOrder",
                        cell.quoted() + " could be " + spelt(date, DateOrder.DMY) + " or " + spelt(date, DateOrder.MDY)
                                + ". Set 'dateOrder' to dmy or mdy.");
                return Optional.empty();
            }
            report.note("Dates with dots were read day first. Set 'dateOrder' to mdy if the month comes first.");
        }
        if (year == null) {
            return Optional.empty();
        }
        Optional<LocalDate> read = date.in(likelyOrder(), year).filter(day -> year >= SheetOptions.FIRST_YEAR);
        if (read.isEmpty()) {
            report.fault(cell, cell.quoted() + whyNot(date, year));
        }
        return read;
    }

    private String whyNot(WrittenDate date, int year) {
        if (year < SheetOptions.FIRST_YEAR) {
            return " is before " + SheetOptions.FIRST_YEAR + ". Correct its year.";
        }
        String reading = order != null && date.dependsOnOrder() ? ", read " + order.inWords() + " " + reason : "";
        return date.on(List.of())
                .in(likelyOrder(), year)
                .map(day -> " has the wrong weekday" + reading + ": " + day + " is a "
                        + Wording.weekday(day.getDayOfWeek()) + ". Correct one of them.")
                .orElse(" names a day that does not exist" + reading + ". Correct it.");
    }

    private DateOrder likelyOrder() {
        return order == null ? DateOrder.DMY : order;
    }

    private void settle(DateOrder proven, String proof) {
        order = proven;
        reason = proof;
        report.assume("dateOrder", proven.toString());
        report.note("Dates were read " + proven.inWords() + ", " + proof + ".");
    }

    private static int yearNear(WrittenDate date, DateOrder reading, LocalDate near) {
        int months = date.month(reading) - near.getMonthValue();
        int nearest = near.getYear() - (Math.abs(months) > HALF_YEAR ? Integer.signum(months) : 0);
        return Objects.requireNonNullElse(date.year(), nearest);
    }

    private static String spelt(WrittenDate date, DateOrder reading) {
        int month = date.month(reading);
        String name = Month.of(month).name().toLowerCase(Locale.ROOT);
        return (date.first() + date.second() - month) + " " + Wording.capitalised(name);
    }
}
