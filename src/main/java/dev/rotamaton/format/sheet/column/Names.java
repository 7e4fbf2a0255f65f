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
import dev.rotamaton.rule.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the people whom a cell names, and what it says of their shifts. */
public final class Names {
    /** Its {@code shift} is what stands beside the name, as in "Name 9-5" or "Night: Name"; or blank. */
    public record Named(String name, TableCell shift) {
        /** Times or an absence beside a name count before the shift of its line, and other words only if that is {@code unnamed}. */
        public TableCell or(TableCell ofLine, boolean unnamed) {
            return !shift.isBlank()
                            && (unnamed
                                    || ClockSpan.parse(shift.text()).isPresent()
                                    || CodeWords.isAbsence(shift.text()))
                    ? shift
                    : ofLine;
        }
    }

    private record Piece(String name, String shift) {}

    private static final Pattern LINES = Pattern.compile("[;|\\r\\n]");
    private static final Pattern BETWEEN =
            Pattern.compile("[&+、，]|(?<=\\S\\S)/| / | and | und |^\\[['\"]?|['\"]?]$|['\"], ?['\"]");
    private static final Pattern LABELLED = Pattern.compile("(.{1,40}?) ?(?::(?!\\d)|：|->) ?(.*\\p{L}.*)");
    private static final Pattern SHIFT_AFTER = Pattern.compile("([^,()]{3,60}?) ?\\(([^()]{2,20})\\) ?");
    private static final Pattern REMARK = Pattern.compile(" ?(?:\\([^()]{3,40}\\)|\\*+|\\?)$");

    private static final Pattern COMMA = Pattern.compile(" ?, ?");

    /** Like the comma, these stand within one name too. */
    private static final Pattern WEAK = Pattern.compile(
            " ?・ ?| [-–] | (?:e|y|i|et|en|og|och|ve|dan|и) |(?<=[\\u2E80-\\uD7A3])[ \\u3000]+(?=[\\u2E80-\\uD7A3])");

    private static final Pattern VACANT = Pattern.compile(
            "(?iu)tb[acd]|x{3,}|unfilled|unassigned|vacant|(?-i:OPEN)|open shift|\\d\\d?[.:]\\d\\d \\p{L}.*|nobody|closed|gesloten|geschlossen|fermé|cerrado|chiuso|fechado|(?:public|bank) holiday|festivo|feriado|férié|feiertag|祝日|n\\.n\\.|0|\\p{Punct}+");
    private static final int WORK_PER_NAME = 20;

    private final SheetContext context;
    private final CellValues values;
    private final Spellings spellings;
    private final Set<String> noted = new HashSet<>();

    private final boolean commasSplit;
    private final boolean weakSplit;
    private final Set<String> bare;

    /** Among words, a long number is that of a phone. */
    private final boolean worded;

    /** Where nearly all names have their shift beside them, these; anything else is a remark. */
    private final Set<String> known;

    public Names(Stream<Content> cells, SheetContext context) {
        this.context = context;
        this.values = new CellValues(context.report());
        this.spellings = new Spellings(context.report());
        List<Piece> pieces = cells.distinct()
                .flatMap(cell -> pieces(cell.text()))
                .filter(piece -> !piece.name.isBlank())
                .toList();
        List<String> texts =
                pieces.stream().map(piece -> Words.key(piece.name)).distinct().toList();
        this.commasSplit = commasSplit(texts);
        this.weakSplit = weakSplit(texts.stream()
                .flatMap(text -> split(text, COMMA, commasSplit))
                .distinct()
                .toList());
        this.bare = texts.stream().flatMap(this::singles).collect(Collectors.toSet());
        this.worded = Columns.shareOf(texts, Columns::isContact) < 0.7;
        List<Piece> withShifts =
                pieces.stream().filter(piece -> !piece.shift.isEmpty()).toList();
        this.known = 5 * withShifts.size() > 4 * pieces.size()
                ? withShifts.stream()
                        .flatMap(piece -> singles(Words.key(piece.name)))
                        .collect(Collectors.toSet())
                : Set.of();
    }

    /** Unless every comma stands between the same two words, as in a surname before a first name. */
    private static boolean commasSplit(List<String> texts) {
        List<List<String>> pieces =
                texts.stream().map(text -> List.of(COMMA.split(text))).toList();
        long different = pieces.stream().flatMap(List::stream).distinct().count();
        long all = pieces.stream().mapToLong(List::size).sum();
        return pieces.stream().anyMatch(words -> words.size() > 2)
                || 4 * different < 3 * all
                || (different < all && pieces.stream().anyMatch(words -> words.size() == 1))
                || pieces.stream().allMatch(words -> words.stream().allMatch(word -> word.contains(" ")));
    }

    /** Only if the same words come in changing company, or also alone. */
    private static boolean weakSplit(List<String> texts) {
        List<List<String>> pieces =
                texts.stream().map(text -> List.of(WEAK.split(text))).toList();
        long different = pieces.stream().flatMap(List::stream).distinct().count();
        long all = pieces.stream().mapToLong(List::size).sum();
        Set<String> whole = Set.copyOf(texts);
        return pieces.stream().flatMap(List::stream).noneMatch(word -> word.length() < 2 || isShiftWord(word))
                && (3 * different < 2 * all
                        || pieces.stream().anyMatch(words -> words.size() > 1 && whole.containsAll(words)));
    }

    private static Stream<String> split(String text, Pattern between, boolean splits) {
        return splits ? between.splitAsStream(text) : Stream.of(text);
    }

    private Stream<String> unhyphenated(String name) {
        List<String> halves = List.of(name.split("-", -1));
        return halves.stream().allMatch(half -> bare.contains(Words.key(half))) ? halves.stream() : Stream.of(name);
    }

    private Stream<String> singles(String text) {
        return split(text, COMMA, commasSplit).flatMap(part -> split(part, WEAK, weakSplit));
    }

    /** Whether it has a shift or times beside a name. */
    public static boolean isLabelled(String text) {
        return timesIn(text).isPresent() || pieces(text).anyMatch(piece -> !piece.shift.isEmpty());
    }

    public static boolean isVacant(String text) {
        return CellValues.isNothing(text) || VACANT.matcher(text).matches();
    }

    private static Optional<ClockSpan> timesIn(String text) {
        return ClockSpan.within(text)
                .filter(times -> ClockSpan.without(text)
                                        .chars()
                                        .filter(Character::isLetter)
                                        .count()
                                > 2
                        && Words.of(ClockSpan.without(text)).stream().noneMatch(Names::isShiftWord));
    }

    private static boolean isShiftWord(String text) {
        return CodeWords.isLikeShift(text, SheetOptions.NONE) || CodeWords.isAbsence(text);
    }

    private static Stream<Piece> pieces(String text) {
        return LINES.splitAsStream(text).flatMap(line -> {
            Matcher parts = LABELLED.matcher(line.strip());
            boolean labelled = parts.matches() && !(isShiftWord(parts.group(1)) && isShiftWord(parts.group(2)));
            int names = labelled && isShiftWord(parts.group(2)) ? 1 : 2;
            return BETWEEN.splitAsStream(labelled ? parts.group(names) : line).map(name -> {
                Matcher after = SHIFT_AFTER.matcher(name);
                return after.matches()
                                && isShiftWord(after.group(2))
                                && !isShiftWord(after.group(1))
                                && ClockSpan.within(name).isEmpty()
                        ? new Piece(after.group(1), after.group(2))
                        : new Piece(name, labelled ? parts.group(3 - names) : "");
            });
        });
    }

    public List<Named> in(TableCell cell) {
        if (CellValues.isNothing(cell.text()) || !values.isText(cell)) {
            return List.of();
        }
        context.budget().spend(WORK_PER_NAME);
        return pieces(cell.text())
                .flatMap(piece -> singles(piece.name)
                        .flatMap(this::unhyphenated)
                        .map(name -> timesIn(name)
                                .map(times -> new Piece(ClockSpan.without(name), times.toString()))
                                .orElse(new Piece(name.strip(), piece.shift))))
                .filter(piece -> isSomeone(piece, cell))
                .flatMap(piece -> values.name(cell, Words.onOneLine(withoutRemark(piece.name, cell))).stream()
                        .map(name -> new Named(spellings.of(cell, name), cell.holding(piece.shift))))
                .toList();
    }

    private boolean isSomeone(Piece piece, TableCell cell) {
        String name = piece.name;
        if ((worded && Columns.isContact(name) && !name.contains("@"))
                || ClockSpan.parse(name).isPresent()
                || CodeWords.meansOff(name)
                || name.equalsIgnoreCase(context.options().off())) {
            return false;
        }
        boolean nobody = name.equals("0")
                ? !bare.contains("1")
                : isVacant(name)
                        || (!known.isEmpty() && piece.shift.isEmpty() && !known.contains(Words.key(name)))
                        || (Words.of(name).size() == 1 && CodeWords.meansLeave(name));
        if (nobody) {
            askOnce(name, cell, "was not taken for a person. If it is one, add a first name.");
        }
        return !nobody;
    }

    private void askIfShortened(String name, TableCell cell) {
        String first = name.substring(0, Math.max(0, name.indexOf(' ')));
        if (first.length() > 2 && bare.contains(Words.key(first))) {
            askOnce(
                    name,
                    cell,
                    "and " + Spelling.quoted(first)
                            + " were read as two people. If they are one, write the name alike.");
        }
    }

    /** "Ann (half day)" is the Ann of the other cells. */
    private String withoutRemark(String name, TableCell cell) {
        String shorter = REMARK.matcher(name).replaceFirst("");
        if (shorter.equals(name) || !bare.contains(Words.key(shorter))) {
            askIfShortened(name, cell);
            return name;
        }
        askOnce(
                name,
                cell,
                "was read as " + Spelling.quoted(shorter) + ". If they are two people, write their names apart.");
        return shorter;
    }

    private void askOnce(String name, TableCell cell, String doubt) {
        if (noted.add(name)) {
            context.question(cell, "layout", Spelling.quoted(name) + ", first in " + cell.address() + ", " + doubt);
        }
    }
}
