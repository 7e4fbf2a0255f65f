package dev.rotamaton.format.sheet;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The header of a table and the lines below it. Whatever it leaves unread, it reports. */
final class Header {
    /** Or a rule of dashes. */
    private static final Pattern COMMENT = Pattern.compile("(?s)# .*|\\p{Punct}{3,}");

    private final Layout layout;
    private final Report report;
    /** One line; or two, where weekdays and dates stand above each other. */
    private final List<TableLine> lines = new ArrayList<>();

    private final List<TableLine> body;
    private final List<DayLabel> days;
    private final BitSet dayColumns = new BitSet();
    private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
    private final int key;

    Header(List<TableLine> all, Layout layout, SheetContext context) {
        this.layout = layout;
        this.report = context.report();
        int main = layout.find(all, context.budget());
        if (main < 0) {
            throw layout.missingFrom(all);
        }
        List<DayLabel> mainDays = layout.daysIn(all.get(main));
        int partner = IntStream.of(main - 1, main + 1)
                .filter(i -> i >= 0 && i < all.size() && TwoLineHeader.fits(mainDays, all.get(main), all.get(i)))
                .findFirst()
                .orElse(main);
        lines.addAll(all.subList(Math.min(main, partner), Math.max(main, partner) + 1));
        noteTitles(all.subList(0, Math.min(main, partner)), report);
        body = all.subList(Math.max(main, partner) + 1, all.size()).stream()
                .filter(line -> !isComment(line, report))
                .toList();
        days = TwoLineHeader.joined(mainDays, all.get(partner));
        days.forEach(day -> dayColumns.set(day.position()));
        if (body.isEmpty()) {
            throw InvalidFileException.at(all.get(main).firstFilled(), "Nothing follows this header. Add the lines.");
        }
        key = new Columns(this, layout, report).assign(columns);
    }

    static void noteSkipped(TableLine line, String why, Report report) {
        TableCell first = line.firstFilled();
        report.note("The line with " + first.quoted() + " in " + first.address() + " was skipped: " + why + ".");
    }

    static void noteTitles(List<TableLine> titles, Report report) {
        if (!titles.isEmpty()) {
            TableCell first = titles.get(0).firstFilled();
            report.note("Skipped above the header: " + Wording.count(titles.size(), "line") + ", from " + first.quoted()
                    + " in " + first.address() + ".");
        }
    }

    List<TableLine> body() {
        return body;
    }

    List<DayLabel> days() {
        return days;
    }

    boolean isDay(int position) {
        return dayColumns.get(position);
    }

    boolean has(Heading heading) {
        return columns.containsKey(heading);
    }

    /** Blank if there is no such column. */
    TableCell cell(TableLine line, Heading heading) {
        return line.cell(columns.getOrDefault(heading, -1));
    }

    /** The position of the column that says what a line is about, or -1. */
    int key() {
        return key;
    }

    TableCell label(int position) {
        TableLine last = lines.get(lines.size() - 1);
        return (Heading.of(last.content(position)).filter(layout::has).isPresent()
                                || lines.get(0).content(position).isBlank()
                        ? last
                        : lines.get(0))
                .cell(position);
    }

    TableCell label(Heading heading) {
        return label(columns.getOrDefault(heading, -1));
    }

    int width() {
        return Stream.concat(lines.stream(), body.stream())
                .mapToInt(TableLine::width)
                .max()
                .orElse(0);
    }

    void fillMerges(Table table, Budget budget) {
        table.fillMerges(lines.get(lines.size() - 1).index(), dayColumns, budget);
    }

    /** Reports the header if it stands again, as on each page of a printout, or if another one follows. */
    boolean skipsRepeat(TableLine line) {
        if (lines.stream().anyMatch(own -> own.contents().equals(line.contents()))) {
            noteSkipped(line, "it repeats the header", report);
            return true;
        }
        boolean another = days.size() > 1
                && (line.content(key).isBlank()
                        || line.content(key).equals(label(key).content()))
                && days.stream()
                        .limit(2)
                        .allMatch(day -> DayLabel.at(line, day.position()).isPresent());
        if (another) {
            report.fault(line.firstFilled(), "A second header begins here. Put all the days side by side, under one.");
            report.throwIfAny();
        }
        return false;
    }

    private static boolean isComment(TableLine line, Report report) {
        boolean comment =
                line.width() == 1 && COMMENT.matcher(line.content(0).text()).matches();
        if (comment) {
            noteSkipped(line, "it is a comment", report);
        }
        return comment;
    }
}
