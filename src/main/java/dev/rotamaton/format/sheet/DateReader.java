package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Wording;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the dates of one file. It takes their order from the option or from proof in the file, or else asks. */
final class DateReader {
    record Placed(TableCell cell, WrittenDate date) {}

    private static final int HALF_YEAR = 6;

    private final @Nullable Integer givenYear;
    private final Report report;
    private @Nullable DateOrder order;
    private String reason = "as 'dateOrder' says";

    DateReader(SheetContext context) {
        this.givenYear = context.options().year();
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
    Optional<LocalDate> readNear(TableCell cell, WrittenDate date, LocalDate near) {
        return read(cell, date, yearNear(date, likelyOrder(), near));
    }

    /** The dates of a header, which may run into a new year. Fewer come back if a fault was reported. */
    List<LocalDate> readSeries(List<Placed> series) {
        series.forEach(placed -> observe(placed.cell, placed.date));
        Integer year = Stream.concat(
                        Stream.of(series.get(0).date.year(), givenYear),
                        series.stream().map(placed -> placed.date.year()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (order == null) {
            List<DateOrder> fitting = Stream.of(DateOrder.values())
                    .filter(reading -> isSuccessive(series, reading, year))
                    .toList();
            if (fitting.size() == 1) {
                settle(fitting.get(0), "since only then the days of the header follow each other");
            }
        }
        List<LocalDate> dates = new ArrayList<>();
        for (Placed placed : series) {
            Optional<LocalDate> date = dates.isEmpty()
                    ? read(placed.cell, placed.date, placed.date.year() == null ? year : placed.date.year())
                    : readNear(placed.cell, placed.date, dates.get(dates.size() - 1));
            date.ifPresent(dates::add);
        }
        return dates;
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
        report.note("Dates were read " + proven.inWords() + ", " + proof + ".");
    }

    private static boolean isSuccessive(List<Placed> series, DateOrder reading, @Nullable Integer year) {
        LocalDate last = null;
        for (Placed placed : series) {
            WrittenDate date = year == null ? placed.date.on(List.of()) : placed.date;
            int inYear = last == null ? Objects.requireNonNullElse(year, 2027) : yearNear(date, reading, last);
            LocalDate next = date.in(reading, inYear).orElse(null);
            if (next == null || (last != null && Math.abs(ChronoUnit.DAYS.between(last, next)) != 1)) {
                return false;
            }
            last = next;
        }
        return true;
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
