package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Wording;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what each column of a table is for. A slip in a heading is a fault; any other unknown column is noted. */
final class Columns {
    private static final List<String> WEEKDAYS =
            Stream.of(DayOfWeek.values()).map(Wording::weekday).toList();

    private final Header header;
    private final Layout layout;
    private final Report report;
    private final List<String> known;

    Columns(Header header, Layout layout, Report report) {
        this.header = header;
        this.layout = layout;
        this.report = report;
        this.known = Stream.concat(layout.keys().stream(), layout.others().stream())
                .map(Heading::toString)
                .toList();
    }

    /** Returns the position of the key column, or -1. */
    int assign(Map<Heading, Integer> columns) {
        List<Integer> unread = new ArrayList<>();
        for (int position = 0, width = header.width(); position < width; position++) {
            TableCell label = header.label(position);
            Optional<Heading> heading = Heading.of(label.content()).filter(layout::has);
            if (header.isDay(position)) {
                continue;
            }
            if (heading.isEmpty()) {
                unread.add(position);
            } else if (columns.putIfAbsent(heading.get(), position) != null) {
                report.fault(label, "There are two columns for " + heading.get() + ". Remove or rename one.");
            }
        }
        int key = layout.keys().stream()
                .flatMap(heading -> Stream.ofNullable(columns.get(heading)))
                .findFirst()
                .orElseGet(() -> standIn(unread));
        unread.stream().filter(position -> position != key).forEach(this::skip);
        return key;
    }

    /** The first column before the days that holds something. */
    private int standIn(List<Integer> unread) {
        int firstDay = header.days().isEmpty() ? 0 : header.days().get(0).position();
        int key = unread.stream()
                .filter(position -> position < firstDay && firstValue(position).isPresent())
                .findFirst()
                .orElse(-1);
        if (key >= 0
                && !header.label(key).isBlank()
                && !Heading.DAY.heads(header.label(key).content())) {
            report.note(named(header.label(key)) + " was read as " + known.get(0) + ".");
        }
        return key;
    }

    private void skip(int position) {
        TableCell label = header.label(position);
        if (label.isBlank()) {
            firstValue(position).ifPresent(value -> skipUnheaded(position, value));
        } else if (Stream.of(Heading.REMARK, Heading.TOTAL, Heading.WORKLOAD)
                .anyMatch(aside -> aside.heads(label.content()))) {
            report.note(named(label) + " was skipped.");
        } else {
            Optional<String> meant = Stream.concat(
                            known.stream(), layout.hasDays() ? WEEKDAYS.stream() : Stream.empty())
                    .filter(word -> Spelling.isSlip(Words.letters(label.text()), Words.letters(word)))
                    .findFirst();
            meant.ifPresentOrElse(
                    word -> report.fault(label, Spelling.unknown("column", label.text(), withFirst(word))),
                    () -> skipUnknown(position, label));
        }
    }

    private void skipUnknown(int position, TableCell label) {
        boolean besideDays = header.isDay(position + 1) || (position > 0 && header.isDay(position - 1));
        if (besideDays && !new CellValues(report).isSound(label)) {
            return;
        }
        if (besideDays
                && (label.content().kind() != Content.Kind.TEXT || label.text().matches("(?s)\\d.*"))) {
            report.fault(label, label.quoted() + " is not a day. Use a header such as " + layout.example() + ".");
        } else {
            report.note(named(label) + " is not known, and was skipped. Known: " + String.join(", ", known) + ".");
        }
    }

    /** A value right after the last heading is the sign of a line that has slipped by a cell. */
    private void skipUnheaded(int position, TableCell value) {
        if (position > 0 && !header.label(position - 1).isBlank()) {
            report.fault(value, value.quoted() + " has no heading. Move it, or head its column \"notes\".");
        } else {
            report.note("The column with " + value.quoted() + " in " + value.address()
                    + " has no heading, and was skipped.");
        }
    }

    private List<String> withFirst(String word) {
        return Stream.concat(Stream.of(word), known.stream()).distinct().toList();
    }

    private Optional<TableCell> firstValue(int position) {
        return header.body().stream()
                .filter(line -> !line.content(position).isBlank())
                .findFirst()
                .map(line -> line.cell(position));
    }

    private static String named(TableCell label) {
        return "The column " + label.quoted() + " in " + label.address();
    }
}
