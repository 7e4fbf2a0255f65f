package dev.rotamaton.format.sheet.list;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.Names;
import dev.rotamaton.format.sheet.column.People;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the columns of a list that name people. */
final class ListPeople {
    private static final Set<String> FOR_TEAM =
            Words.listed("team, crew, group, watch, platoon, equipe, equipo, gruppe, ploeg, squadra");

    private final Records records;
    private final Columns columns;
    private final List<ListDays.Item> items;
    private final List<TableLine> lines;
    private final Period period;
    private final SheetContext context;

    ListPeople(Records records, List<ListDays.Item> items, Period period, SheetContext context) {
        this.records = records;
        this.columns = records.columns();
        this.items = items;
        this.lines = items.stream().map(ListDays.Item::line).toList();
        this.period = period;
        this.context = context;
    }

    /** Someone stands in them on many days, but seldom twice on one. */
    List<Integer> find() {
        int ids = columns.position(Heading.ID);
        if (ids >= 0
                && columns.values(ids).isEmpty()
                && (columns.has(Heading.NAME) || columns.has(Heading.LAST_NAME))) {
            columns.release(Heading.ID);
            columns.use(ids);
        }
        if (columns.has(Heading.ID)
                && columns.given(columns.position(Heading.ID)).isEmpty()
                && countsLines(columns.position(Heading.ID))
                && (columns.has(Heading.NAME)
                        || columns.unread().stream()
                                .anyMatch(position -> personEvidence(position) > 6
                                        || Heading.ID.heads(
                                                columns.label(position).content())))) {
            int serial = columns.position(Heading.ID);
            columns.release(Heading.ID);
            columns.unread().stream()
                    .filter(position -> position != serial
                            && Heading.ID.heads(columns.label(position).content()))
                    .findFirst()
                    .ifPresent(position -> {
                        columns.assume(Heading.ID, position);
                        columns.use(serial);
                        columns.noteSkipped(serial);
                    });
        }
        Optional<Integer> headed = Stream.of(Heading.ID, Heading.NAME, Heading.LAST_NAME)
                .filter(columns::has)
                .map(columns::position)
                .findFirst();
        List<Integer> likely = columns.unread().stream()
                .filter(position -> personEvidence(position) >= 3 && !groupsShifts(position))
                .sorted(Comparator.comparingDouble(this::personEvidence).reversed())
                .toList();
        List<Integer> ranked = likely.isEmpty() && headed.isEmpty() ? teams() : likely;
        if (headed.isEmpty() && ranked.isEmpty()) {
            requireOnePerson();
            context.question(
                    records.dayHeading(),
                    "columns",
                    "No column names people, so the list was read as that of one person. Set 'columns' if one holds their ids.");
            return List.of();
        }
        int first = headed.orElseGet(() -> ranked.get(0));
        List<Integer> named = new ArrayList<>(List.of(first));
        columns.unread().stream()
                .filter(position -> position != first && columns.given(position).equals(Optional.of(Heading.ID)))
                .forEach(named::add);
        Set<String> known = Set.copyOf(columns.values(first));
        ranked.stream()
                .filter(position -> !named.contains(position)
                        && (!mentionsAbsence(columns.label(position))
                                || CodeWords.isAbsence(columns.label(position).text()))
                        && (columns.share(position, known::contains) > 0.3 || namesOthers(first, position))
                        && columns.share(position, CellValues::isNumber) < 0.5
                        && lines.stream()
                                .noneMatch(line -> !line.content(first).isBlank()
                                        && line.content(first).equals(line.content(position))))
                .forEach(position -> {
                    named.add(position);
                    context.question(
                            columns.label(position),
                            "columns",
                            columns.named(position) + " was taken to name people too. Set 'columns' to "
                                    + lines.get(0).nameAt(position) + ":skip if it does not.");
                });
        // Without headings, a line may go on for as many cells as it has people.
        int last = Collections.max(named);
        columns.unread().stream()
                .filter(position -> named.size() > 1
                        && position > last
                        && columns.label(last).isBlank()
                        && columns.label(position).isBlank()
                        && columns.share(position, text -> known.contains(text) || Names.isVacant(text)) > 0.3)
                .forEach(named::add);
        Optional<Integer> twin = ranked.stream()
                .filter(position -> named.size() == 1
                        && position != first
                        && columns.hint(position)
                                .filter(hint -> hint == Heading.ID || hint == Heading.NAME)
                                .isPresent()
                        && columns.holdsCodes(position) != columns.holdsCodes(first)
                        && columns.determines(
                                columns.holdsCodes(first) ? first : position,
                                columns.holdsCodes(first) ? position : first))
                .findFirst();
        if (headed.isEmpty()) {
            if (columns.hint(first).isEmpty()
                    && ranked.stream()
                            .anyMatch(position -> !named.contains(position)
                                    && personEvidence(position) > personEvidence(first) - 0.5)) {
                throw InvalidFileException.at(
                        columns.firstValue(first),
                        "columns",
                        "This is a list, but several of its columns could name the people. Set 'columns', as in "
                                + lines.get(0).nameAt(first) + ":id, for each that does.");
            }
            if (columns.hint(first).isEmpty()) {
                context.question(
                        columns.label(first),
                        "columns",
                        columns.named(first) + " was taken to name the people. Set 'columns' to "
                                + lines.get(0).nameAt(first) + ":skip if it does not.");
            }
            columns.assume(twin.isPresent() && !columns.holdsCodes(first) ? Heading.NAME : Heading.ID, first);
        }
        twin.filter(position -> !columns.has(columns.holdsCodes(position) ? Heading.ID : Heading.NAME))
                .ifPresent(
                        position -> columns.assume(columns.holdsCodes(position) ? Heading.ID : Heading.NAME, position));
        named.forEach(position -> {
            columns.use(position);
            columns.mark(lines, position, Heading.ID.toString());
        });
        return named;
    }

    /** Where no column names people, one of teams will do. */
    private List<Integer> teams() {
        return columns.unread().stream()
                .filter(position -> columns.distinct(position) > 1
                        && !Collections.disjoint(
                                Words.of(columns.label(position).text()), FOR_TEAM))
                .limit(1)
                .toList();
    }

    /** One person seldom has several lines on most days. */
    private void requireOnePerson() {
        Optional<Integer> words = columns.unread().stream()
                .filter(position -> columns.distinct(position) > 1 && columns.share(position, ClockSpan::isTime) == 0)
                .findFirst();
        if (words.isPresent()
                && context.corrections().columns().isEmpty()
                && 2 * items.stream().map(ListDays.Item::first).distinct().count() <= items.size()) {
            throw InvalidFileException.at(
                    columns.firstValue(words.get()),
                    "columns",
                    "This is a list, but none of its columns plainly names the people. Set 'columns', as in "
                            + lines.get(0).nameAt(words.get()) + ":id; or skip that column, if all is one person's.");
        }
    }

    /** As a column of nurses does beside one of doctors, and unlike a second name for the same people. */
    private boolean namesOthers(int first, int position) {
        List<String> heading = Words.of(columns.label(position).text());
        return columns.suggests(position, Heading.ID)
                && columns.suggests(first, Heading.ID)
                && heading.size() == 1
                && !columns.holdsCodes(position)
                && !columns.holdsCodes(first)
                && !(columns.determines(first, position) && columns.determines(position, first));
    }

    private static boolean mentionsAbsence(TableCell heading) {
        return CodeWords.mentionsOff(heading.text()) || CodeWords.mentionsLeave(heading.text());
    }

    /** Whether it only sorts the shifts into fewer kinds, where people would share some of them. */
    private boolean groupsShifts(int position) {
        int shift = columns.position(Heading.SHIFT);
        return shift >= 0
                && columns.hint(position).isEmpty()
                && columns.distinct(position) < columns.distinct(shift)
                && columns.distinct(shift) > 2
                && 2 * columns.distinct(shift) <= lines.size()
                && columns.determines(shift, position);
    }

    boolean countsLines(int position) {
        return columns.holdsCodes(position) && columns.distinct(position) == lines.size() && lines.size() > 3;
    }

    private double personEvidence(int position) {
        List<ListDays.Item> sample = items.stream()
                .filter(item -> !item.line().content(position).isBlank())
                .limit(500)
                .toList();
        double once = sample.stream()
                        .map(item -> Map.entry(item.first(), item.line().content(position)))
                        .distinct()
                        .count()
                / Math.max(1.0, sample.size());
        // Beside a column of shifts, "on duty" heads people.
        Optional<Heading> hint = columns.hint(position)
                .filter(own -> own != Heading.SHIFT
                        || !Heading.SHIFT.heads(columns.label(Heading.SHIFT).content())
                        || !Words.of(columns.label(position).text()).contains("on"));
        double headed = hint.isEmpty()
                ? 0
                : hint.get() == Heading.ID
                        ? 4
                        : People.HEADINGS.contains(hint.get()) && hint.get() != Heading.TEAM ? 3.5 : -4;
        return 4 * once
                + headed
                + columns.share(position, text -> text.matches("\\p{Lu}[\\p{L}.'-]+,? \\p{Lu}[\\p{L}.' -]*"))
                + Math.min(1, columns.distinct(position) / 10.0)
                - (countsLines(position) && (hint.isEmpty() || lines.size() > Math.max(20, period.days())) ? 3 : 0)
                - (columns.distinct(position) == 1 && lines.size() > 1 ? 2 : 0)
                - 2
                        * columns.share(
                                position, text -> text.length() == 1 || text.length() > 40 || CellValues.isNumber(text))
                - 6
                        * columns.share(
                                position,
                                text -> context.isLikeShift(text)
                                        || CodeWords.isAbsence(text)
                                        || CodeWords.mentionsLeave(text)
                                        || ((CodeWords.isMark(text)
                                                        || (Columns.isContact(text) && !text.matches("\\d+|.*@.*")))
                                                && hint.isEmpty())
                                        || context.label(Content.of(text)).date() != null)
                - (2 * sample.size() < Math.min(500, lines.size()) ? 1 : 0)
                - (hint.isEmpty()
                                && columns.distinct(position)
                                        < columns.values(position).size()
                                && 4 * columns.values(position).size() < 3 * lines.size()
                        ? 2
                        : 0);
    }
}
