package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.sheet.date.WrittenDate;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.rule.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each column of a table holds, apart from those of days: as the planner says, as it is headed, or as is found. */
public final class Columns {
    /** Those that say what a line is about. */
    public static final Set<Heading> KEYS =
            EnumSet.of(Heading.ID, Heading.NAME, Heading.LAST_NAME, Heading.TEAM, Heading.SHIFT);

    public static final List<Heading> OF_DEMAND =
            List.of(Heading.SHIFT, Heading.SKILL, Heading.UNDER_WEIGHT, Heading.OVER_WEIGHT, Heading.WEIGHT);

    private static final Pattern CONTACT = Pattern.compile(".*@.*|[+(]?\\d[\\d ()/-]{6,}");

    private final List<TableLine> header;
    private final List<TableLine> body;
    private final Collection<Heading> wanted;
    private final SheetContext context;
    private final Map<Heading, Integer> positions = new EnumMap<>(Heading.class);
    private final Map<Integer, Optional<Heading>> hints = new HashMap<>();
    private final Map<Heading, List<Integer>> further = new EnumMap<>(Heading.class);
    private final List<Integer> unread;

    public Columns(
            List<TableLine> header,
            List<TableLine> body,
            IntStream all,
            Collection<Heading> wanted,
            SheetContext context) {
        this(header, body, all, wanted, position -> true, context);
    }

    /** A heading of the {@link #KEYS} counts only where {@code mayBeKey} holds. */
    public Columns(
            List<TableLine> header,
            List<TableLine> body,
            IntStream all,
            Collection<Heading> wanted,
            IntPredicate mayBeKey,
            SheetContext context) {
        this.header = header;
        this.body = body;
        this.wanted = wanted;
        this.context = context;
        this.unread = all.boxed().collect(Collectors.toCollection(ArrayList::new));
        for (int position : List.copyOf(unread)) {
            given(position).ifPresent(role -> assign(role, position));
        }
        for (int position : List.copyOf(unread)) {
            Heading.of(label(position).content())
                    .filter(heading -> given(position).isEmpty()
                            && wanted.contains(heading)
                            && !has(heading)
                            && (mayBeKey.test(position) || !KEYS.contains(heading)))
                    .ifPresent(heading -> assign(heading, position));
        }
    }

    public static boolean isContact(String text) {
        return CONTACT.matcher(text).matches();
    }

    public static boolean isKey(Content heading) {
        return Heading.of(heading).filter(KEYS::contains).isPresent();
    }

    public static IntStream across(List<TableLine> lines) {
        return IntStream.range(
                0, lines.stream().mapToInt(TableLine::width).max().orElse(0));
    }

    public List<TableLine> body() {
        return body;
    }

    public boolean has(Heading heading) {
        return positions.containsKey(heading);
    }

    /** Or -1, where every line is blank. */
    public int position(Heading heading) {
        return positions.getOrDefault(heading, -1);
    }

    /** The cell of that column, and those of any others that were given the same use. */
    public Stream<TableCell> cells(TableLine line, Heading heading) {
        return Stream.concat(Stream.of(position(heading)), further.getOrDefault(heading, List.of()).stream())
                .map(line::cell);
    }

    /** Gives one more column the use of another. */
    public void add(Heading heading, int position) {
        if (has(heading)) {
            further.computeIfAbsent(heading, unseen -> new ArrayList<>()).add(position);
            use(position);
        } else {
            assign(heading, position);
        }
    }

    public TableCell cell(TableLine line, Heading heading) {
        return line.cell(position(heading));
    }

    /** Of the lines of the header, one with a known heading; or else the last that has something there. */
    public TableCell label(int position) {
        return header.stream()
                .map(line -> line.cell(position))
                .reduce((above, cell) -> cell.isBlank()
                                || (Heading.of(above.content())
                                                .filter(wanted::contains)
                                                .isPresent()
                                        && Heading.of(cell.content())
                                                .filter(wanted::contains)
                                                .isEmpty())
                        ? above
                        : cell)
                .orElseGet(() -> body.get(0).cell(position).holding(""));
    }

    public TableCell label(Heading heading) {
        return label(position(heading));
    }

    public Optional<Heading> given(int position) {
        return context.roleOf((header.isEmpty() ? body : header).get(0).nameAt(position));
    }

    public Optional<Heading> hint(int position) {
        return hints.computeIfAbsent(
                position,
                unseen -> given(position)
                        .or(() -> Heading.suggestedBy(label(position).text())));
    }

    public boolean suggests(int position, Heading... any) {
        return hint(position).filter(List.of(any)::contains).isPresent();
    }

    /** Whether its values are single words with digits, as ids are. */
    public boolean holdsCodes(int position) {
        return share(position, text -> text.matches("\\S*\\d\\S*")) > 0.8;
    }

    /** Whether each value of the one comes with just one value of the other. */
    public boolean determines(int one, int other) {
        return body.stream()
                        .filter(line -> !line.content(one).isBlank())
                        .map(line -> List.of(line.content(one), line.content(other)))
                        .distinct()
                        .count()
                == distinct(one);
    }

    /** The columns that hold something and have no use yet. */
    public List<Integer> unread() {
        return unread.stream()
                .filter(position ->
                        body.stream().anyMatch(line -> !line.content(position).isBlank()))
                .toList();
    }

    /** Without blanks. */
    public List<String> values(int position) {
        context.budget().poll(body.size());
        return body.stream()
                .map(line -> line.content(position).text())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public long distinct(int position) {
        return values(position).stream().distinct().count();
    }

    /** The part of a column's first values for which {@code test} holds. */
    public double share(int position, Predicate<String> test) {
        return shareOf(
                body.stream()
                        .map(line -> line.content(position).text())
                        .filter(text -> !text.isEmpty())
                        .limit(4L * Table.HEAD)
                        .toList(),
                test);
    }

    public static double shareOf(List<String> texts, Predicate<String> test) {
        Map<String, Boolean> known = new HashMap<>();
        return texts.stream()
                .mapToInt(text -> known.computeIfAbsent(text, test::test) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Gives a column a use that its heading does not state, and says so. */
    public void assume(Heading heading, int position) {
        assign(heading, position);
        TableCell label = label(position);
        if (given(position).isEmpty()
                && !heading.heads(label.content())
                && !label.isBlank()
                && !body.get(0).isColumn()) {
            context.report().assume("columns", body.get(0).nameAt(position) + ":" + heading);
            context.note(named(position) + " was read as " + heading + ".");
        }
    }

    void assign(Heading heading, int position) {
        if (!has(heading)) {
            positions.put(heading, position);
            use(position);
        }
    }

    public void use(int position) {
        unread.remove(Integer.valueOf(position));
    }

    public void release(Heading heading) {
        Optional.ofNullable(positions.remove(heading)).ifPresent(unread::add);
    }

    public void mark(List<TableLine> lines) {
        positions.forEach((heading, position) -> mark(lines, position, heading.toString()));
        further.forEach((heading, more) -> more.forEach(position -> mark(lines, position, heading.toString())));
    }

    public void mark(List<TableLine> lines, int position, String as) {
        if (!lines.isEmpty()) {
            context.report()
                    .mark(
                            lines.get(0).cell(position),
                            lines.get(lines.size() - 1).cell(position),
                            as);
        }
    }

    /** A slip in a heading is a fault, and so is a line that has slipped past the last. Any other column is a question. */
    public void askAboutUnread() {
        Report report = context.report();
        for (int position : unread) {
            TableCell label = label(position);
            Optional<Heading> heading = Heading.of(label.content());
            Optional<String> meant = wanted.stream()
                    .map(Heading::toString)
                    .filter(word -> Spelling.isSlip(Words.letters(label.text()), Words.letters(word))
                            && !CodeWords.availability(label.text()).orElse(false))
                    .findFirst();
            if (heading.filter(wanted::contains)
                            .filter(twin -> given(position(twin)).isEmpty())
                            .isPresent()
                    && given(position).isEmpty()) {
                report.fault(
                        label, "columns", "There are two columns for " + heading.get() + ". Remove or rename one.");
            } else if (heading.isEmpty()
                    && meant.isPresent()
                    && share(
                                    position,
                                    CONTACT.asMatchPredicate()
                                            .and(text -> WrittenDate.parse(text).isEmpty()))
                            < 0.5) {
                report.fault(label, "columns", Spelling.unknown("column", label.text(), List.of(meant.get())));
            } else if (label.isBlank()
                    && position > 0
                    && !label(position - 1).isBlank()
                    && position >= header.get(0).width()
                    && !values(position).isEmpty()) {
                TableCell value = firstValue(position);
                report.fault(
                        value, "columns", value.quoted() + " has no heading. Move it, or head its column \"notes\".");
            } else if (!values(position).isEmpty()
                    && !suggests(position, Heading.REMARK, Heading.TOTAL, Heading.WORKLOAD)) {
                mark(body, position, "skipped");
                report.question(
                        label,
                        "columns",
                        named(position) + " is not known, and was skipped. Set 'columns' if it holds one of these: "
                                + wanted.stream().map(Heading::toString).collect(Collectors.joining(", ")) + ".");
            } else {
                noteSkipped(position);
            }
        }
    }

    public void noteSkipped(int position) {
        if (!values(position).isEmpty()) {
            mark(body, position, "skipped");
            context.note(named(position) + " was skipped.");
        }
    }

    public TableCell firstValue(int position) {
        return body.stream()
                .map(line -> line.cell(position))
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .orElseGet(() -> label(position));
    }

    public String named(int position) {
        return (body.get(0).isColumn() ? "The line " : "The column ")
                + (label(position).isBlank()
                        ? "with " + firstValue(position).cited()
                        : label(position).cited());
    }
}
