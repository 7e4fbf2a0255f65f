package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.json.tree.Fields;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that say who a line is about, and reads them. */
public final class People {
    public static final List<Heading> HEADINGS =
            List.of(Heading.ID, Heading.NAME, Heading.LAST_NAME, Heading.TEAM, Heading.FIRST_NAME);

    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+[.,]0");

    private final Columns columns;
    private final SheetContext context;
    private final CellValues values;
    private Heading key;

    /** Some programs write every whole number as 12.0. */
    private final boolean pointed;

    /** Only a column for which {@code mayName} holds is taken without a heading that says so. */
    public People(Columns columns, IntPredicate mayName, SheetContext context) {
        this.columns = columns;
        this.context = context;
        this.values = new CellValues(context.report());
        HEADINGS.stream()
                .filter(heading -> heading != Heading.NAME
                        && (columns.has(Heading.NAME)
                                || columns.unread().stream().anyMatch(mayName::test))
                        && columns.has(heading)
                        && columns.values(columns.position(heading)).isEmpty())
                .forEach(columns::release);
        tellIdFromName();
        List<Integer> free = columns.unread().stream().filter(mayName::test).toList();
        if (Stream.of(Heading.ID, Heading.NAME, Heading.LAST_NAME).noneMatch(columns::has)) {
            findByContent(free);
        }
        this.key = HEADINGS.stream().filter(columns::has).findFirst().orElse(Heading.ID);
        tellNamesakesApart(free);
        this.pointed = columns.share(position(), WHOLE_WITH_POINT.asMatchPredicate()) == 1;
    }

    /** Both "employee" and "staff no" may head an id. Side by side, the one of words is the name. */
    private void tellIdFromName() {
        int first = columns.position(Heading.ID);
        if (first < 0 || columns.has(Heading.NAME) || columns.given(first).isPresent()) {
            return;
        }
        for (int other : columns.unread()) {
            if (columns.given(other).isPresent()
                    || !Heading.ID.heads(columns.label(other).content())) {
                continue;
            }
            int id = columns.holdsCodes(first) ? first : other;
            int name = id == first ? other : first;
            if (columns.holdsCodes(id) && !columns.holdsCodes(name) && columns.determines(id, name) && !isSerial(id)) {
                columns.release(Heading.ID);
                columns.assign(Heading.ID, id);
                columns.assign(Heading.NAME, name);
                return;
            }
        }
    }

    /** People differ from line to line. Of such columns, one of words is the name, and one of codes the id. */
    private void findByContent(List<Integer> free) {
        long most = free.stream().mapToLong(columns::distinct).max().orElse(0);
        if (columns.has(Heading.TEAM) && columns.distinct(columns.position(Heading.TEAM)) >= most) {
            return;
        }
        // A form may number more lines than it has people.
        boolean hasSpareLines = most > Period.TELLING
                && free.stream().anyMatch(position -> isSerial(position) && columns.distinct(position) == most);
        List<Integer> telling = free.stream()
                .filter(position -> columns.hint(position)
                                .filter(HEADINGS::contains)
                                .filter(hint -> hint != Heading.TEAM)
                                .isPresent()
                        || (4 * columns.distinct(position)
                                        >= 3
                                                * (hasSpareLines
                                                        ? Math.min(
                                                                most,
                                                                columns.values(position)
                                                                        .size())
                                                        : most)
                                && columns.distinct(position) > (hasSpareLines ? 2 : 0)
                                && !isDates(position)))
                .toList();
        List<Integer> named = telling.stream()
                .filter(position -> columns.share(position, text -> text.chars().anyMatch(Character::isLetter)) > 0.5)
                .toList();
        Optional<Integer> name = first(named, Heading.NAME)
                .or(() -> first(named, Heading.LAST_NAME))
                .or(() -> first(named, Heading.FIRST_NAME))
                .or(() -> named.stream()
                        .filter(position -> !columns.holdsCodes(position))
                        .max(Comparator.comparing((Integer position) -> columns.suggests(position, Heading.ID))
                                .thenComparing(position -> columns.share(position, text -> text.matches(".*\\d")) < 0.8)
                                .thenComparing(columns::distinct)));
        Optional<Integer> id = telling.stream()
                .filter(position -> name.isEmpty()
                        || (position < name.get()
                                && columns.holdsCodes(position)
                                && !isSerial(position)
                                && columns.distinct(position) >= columns.distinct(name.get())))
                .min(Comparator.comparing(this::isSerial))
                .or(() -> name.isEmpty() ? free.stream().findFirst() : Optional.empty());
        Optional<Integer> firstName =
                first(named, Heading.FIRST_NAME).filter(position -> !name.equals(Optional.of(position)));
        id.ifPresent(position -> columns.assume(Heading.ID, position));
        name.ifPresent(position -> columns.assume(
                id.isEmpty() && firstName.isEmpty() && !columns.has(Heading.FIRST_NAME) ? Heading.ID : Heading.NAME,
                position));
        firstName.ifPresent(position -> columns.assume(Heading.FIRST_NAME, position));
    }

    /** Two people of one name must not become one. */
    private void tellNamesakesApart(List<Integer> free) {
        List<TableLine> lines = columns.body().stream()
                .filter(line -> !line.content(position()).isBlank())
                .toList();
        Map<String, List<TableLine>> byName = lines.stream()
                .collect(Collectors.groupingBy(line -> Words.key(
                        isByName() ? wholeName(line) : line.content(position()).text())));
        if (byName.size() == lines.size() || (columns.holdsCodes(position()) && !isByName())) {
            return;
        }
        for (int position : free) {
            Map<String, String> nameById = new HashMap<>();
            boolean isId = columns.unread().contains(position)
                    && columns.holdsCodes(position)
                    && !isDates(position)
                    && (position < position()
                            || Words.of(columns.label(position).text()).contains("id")
                            || columns.suggests(position, Heading.ID))
                    && !columns.suggests(position, Heading.TEAM)
                    && byName.entrySet().stream()
                            .allMatch(person -> person.getValue().stream()
                                    .allMatch(line -> !line.content(position).isBlank()
                                            && nameById.computeIfAbsent(
                                                            line.content(position)
                                                                    .text(),
                                                            unseen -> person.getKey())
                                                    .equals(person.getKey())));
            if (isId
                    && nameById.size() > byName.size()
                    && (!isSerial(position) || columns.suggests(position, Heading.ID))) {
                int names = position();
                if (key == Heading.ID) {
                    columns.release(Heading.ID);
                    columns.assign(Heading.NAME, names);
                }
                columns.assume(Heading.ID, position);
                key = Heading.ID;
                return;
            }
        }
    }

    private Optional<Integer> first(List<Integer> positions, Heading hint) {
        return positions.stream()
                .filter(position -> columns.suggests(position, hint))
                .findFirst();
    }

    private boolean isDates(int position) {
        return columns.share(position, text -> context.label(Content.of(text)).date() != null) > 0.5;
    }

    private boolean isSerial(int position) {
        List<String> texts = columns.values(position).stream().distinct().toList();
        return 5
                        * IntStream.range(0, texts.size())
                                .filter(i -> texts.get(i).matches("0?" + (i + 1) + "\\.?")
                                        || (i > 0
                                                && texts.get(i).length() < 3
                                                && CellValues.whole(texts.get(i - 1))
                                                        .map(last -> last + 1)
                                                        .equals(CellValues.whole(texts.get(i)))
                                                && CellValues.whole(texts.get(i))
                                                        .isPresent()))
                                .count()
                > 3L * texts.size();
    }

    /** Of the column that tells the people apart, or -1. */
    public int position() {
        return columns.position(key);
    }

    public boolean areTeams() {
        return key == Heading.TEAM;
    }

    private boolean isByName() {
        return key == Heading.NAME || key == Heading.LAST_NAME || key == Heading.FIRST_NAME;
    }

    /** Empty if it is blank, or a fault was reported. Where there is no id column, the name is the id. */
    public Optional<String> id(TableLine line) {
        TableCell cell = line.cell(position());
        if (isByName()) {
            return name(line).flatMap(name -> values.name(cell, name));
        }
        if (key == Heading.TEAM
                && !cell.isBlank()
                && context.label(cell.content()).date() != null) {
            return Optional.of(cell.text());
        }
        return values.name(cell)
                .map(id -> pointed && WHOLE_WITH_POINT.matcher(id).matches() ? id.substring(0, id.length() - 2) : id);
    }

    public boolean hasNames() {
        return columns.has(Heading.NAME) || columns.has(Heading.FIRST_NAME) || columns.has(Heading.LAST_NAME);
    }

    public Optional<String> name(TableLine line) {
        List<TableCell> parts = parts(line).filter(values::isText).toList();
        String name = joined(parts.stream());
        if (name.length() > Fields.LONGEST_NAME) {
            context.report().fault(parts.get(0), "Shorten this name to " + Fields.LONGEST_NAME + " characters.");
        }
        return Optional.of(name).filter(text -> !text.isEmpty());
    }

    public String wholeName(TableLine line) {
        return joined(parts(line));
    }

    private Stream<TableCell> parts(TableLine line) {
        List<Heading> parts = List.of(Heading.FIRST_NAME, Heading.NAME, Heading.LAST_NAME);
        return (parts.stream().allMatch(columns::has) ? Stream.of(Heading.NAME) : parts.stream())
                .map(part -> columns.cell(line, part))
                .filter(cell -> !cell.isBlank());
    }

    private static String joined(Stream<TableCell> parts) {
        return Words.onOneLine(parts.map(TableCell::text).collect(Collectors.joining(" ")));
    }
}
