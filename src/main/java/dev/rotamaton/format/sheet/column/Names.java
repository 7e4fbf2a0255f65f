package dev.rotamaton.format.sheet.column;

import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Spellings;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.TableCell;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the people whom a cell names. */
public final class Names {
    private static final Pattern BETWEEN =
            Pattern.compile("[;|&+、，\\r\\n]|(?<=\\S\\S)/| / | and | und |^\\[['\"]?|['\"]?]$|['\"], ?['\"]");
    private static final int WORK_PER_NAME = 20;

    private final SheetContext context;
    private final CellValues values;
    private final Spellings spellings;

    /** Unless every comma stands between the same two words, as in a surname before a first name. */
    private final boolean commasSplit;

    public Names(Stream<Content> cells, SheetContext context) {
        this.context = context;
        this.values = new CellValues(context.report());
        this.spellings = new Spellings(context.report());
        List<List<String>> pieces = cells.distinct()
                .flatMap(cell -> BETWEEN.splitAsStream(cell.text()))
                .map(Words::key)
                .filter(text -> !text.isEmpty())
                .distinct()
                .map(text -> List.of(text.split(" ?, ?")))
                .toList();
        long different = pieces.stream().flatMap(List::stream).distinct().count();
        long all = pieces.stream().mapToLong(List::size).sum();
        this.commasSplit = pieces.stream().anyMatch(words -> words.size() > 2)
                || 4 * different < 3 * all
                || (different < all && pieces.stream().anyMatch(words -> words.size() == 1))
                || pieces.stream().allMatch(words -> words.stream().allMatch(word -> word.contains(" ")));
    }

    /** The times that stand beside one name, as in "Name 9-5". */
    public static Optional<ClockSpan> timesIn(String text) {
        return ClockSpan.within(text)
                .filter(times -> ClockSpan.without(text)
                                        .chars()
                                        .filter(Character::isLetter)
                                        .count()
                                > 2
                        && Words.of(ClockSpan.without(text)).stream()
                                .noneMatch(word -> CodeWords.isLikeShift(word, SheetOptions.NONE)));
    }

    /** The times that the cell gives for one of the people whom it names. */
    public Optional<TableCell> timesOf(String name, TableCell cell) {
        return pieces(cell)
                .filter(piece -> Words.key(ClockSpan.without(piece)).equals(Words.key(name)))
                .flatMap(piece -> timesIn(piece).stream())
                .findFirst()
                .map(times -> cell.holding(times.toString()));
    }

    private Stream<String> pieces(TableCell cell) {
        return BETWEEN.splitAsStream(cell.text())
                .flatMap(piece -> commasSplit ? Stream.of(piece.split(",")) : Stream.of(piece));
    }

    public List<String> in(TableCell cell) {
        if (cell.isBlank() || !values.isText(cell)) {
            return List.of();
        }
        context.budget().spend(WORK_PER_NAME);
        return pieces(cell)
                .map(piece -> timesIn(piece).isPresent() ? ClockSpan.without(piece) : piece.strip())
                .filter(name -> !CellValues.isNothing(cell.text())
                        && ClockSpan.parse(name).isEmpty()
                        && !CodeWords.meansOff(name)
                        && !name.equalsIgnoreCase(context.options().off()))
                .filter(name -> !isClosure(name, cell))
                .flatMap(name -> values.name(cell, Words.onOneLine(name)).stream())
                .map(name -> spellings.of(cell, name))
                .toList();
    }

    /** "Holiday" in place of a name. */
    private boolean isClosure(String name, TableCell cell) {
        boolean closure = Words.of(name).size() == 1 && CodeWords.meansLeave(name);
        if (closure) {
            context.question(
                    cell, "layout", cell.cited() + " was not taken for a person. If it is one, add a first name.");
        }
        return closure;
    }
}
