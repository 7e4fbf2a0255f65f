package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The heading of a day: a date; a weekday, perhaps with the number of its week; or just a number. */
record DayLabel(int position, TableCell cell, @Nullable WrittenDate date, String weekday, int number) {
    enum Kind {
        DATE,
        WEEKDAY,
        NUMBER
    }

    private static final Pattern NUMBERED = Pattern.compile("(?:day|tag|jour|dia|giorno|dag) ?(\\d{1,4})");
    private static final Pattern WEEKDAY =
            Pattern.compile("(?:w(?:eek|k)? ?(\\d{1,3})[ ,-]+)?(\\p{L}+(?:-feira)?)\\.?(?: ?(\\d{1,3}))?");
    /** Far likelier a range of figures than a date. */
    private static final Pattern RANGE = Pattern.compile("\\d+- ?\\d+");

    Kind kind() {
        if (date != null) {
            return Kind.DATE;
        }
        return weekday.isEmpty() ? Kind.NUMBER : Kind.WEEKDAY;
    }

    static List<DayLabel> allIn(TableLine line) {
        return line.filled()
                .mapToObj(position -> at(line, position))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The cells that count 1, 2, 3 and so on, if there are several. */
    static List<DayLabel> counting(TableLine line) {
        List<DayLabel> labels = new ArrayList<>();
        line.filled().forEach(position -> {
            if (line.content(position).text().equals(Integer.toString(labels.size() + 1))) {
                labels.add(new DayLabel(position, line.cell(position), null, "", labels.size() + 1));
            }
        });
        return labels.size() > 1 ? labels : List.of();
    }

    static Optional<DayLabel> at(TableLine line, int position) {
        TableCell cell = line.cell(position);
        if (cell.text().length() < 2
                || cell.text().length() > WrittenDate.LONGEST
                || cell.content().kind() == Content.Kind.NUMBER) {
            return Optional.empty();
        }
        String text = Words.plain(cell.text());
        Optional<WrittenDate> date = RANGE.matcher(text).matches() ? Optional.empty() : WrittenDate.parse(text);
        if (date.isPresent()) {
            return Optional.of(new DayLabel(position, cell, date.get(), "", 0));
        }
        Matcher parts = NUMBERED.matcher(text);
        if (parts.matches()) {
            return Optional.of(new DayLabel(position, cell, null, "", Integer.parseInt(parts.group(1))));
        }
        if (parts.usePattern(WEEKDAY).matches()
                && !CalendarWords.weekdays(parts.group(2)).isEmpty()) {
            String week = parts.group(1) == null ? parts.group(3) : parts.group(1);
            return Optional.of(
                    new DayLabel(position, cell, null, parts.group(2), week == null ? 1 : Integer.parseInt(week)));
        }
        return Optional.empty();
    }

    /** This date, with the weekday that stands above or below it. */
    DayLabel on(DayLabel other) {
        return date == null
                ? this
                : new DayLabel(position, cell, date.on(CalendarWords.weekdays(other.weekday)), "", 0);
    }
}
