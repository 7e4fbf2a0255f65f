package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the cells of a grid are like, so that a line can be compared with the rest. */
final class UsualCells {
    private final int lines;
    private final boolean ofPeople;

    /** In how many lines that are not all numbers each code stands. */
    private final Map<String, Integer> spread = new HashMap<>();

    /** The same for words, since cells with several names are seldom alike. */
    private final Map<String, Integer> wordSpread = new HashMap<>();

    /** The label of all the lines with a code, or nothing if they differ. */
    private final Map<String, String> owners = new HashMap<>();

    private final boolean numericCodes;
    private final double usualLength;

    UsualCells(List<GridLine> all, boolean ofPeople) {
        this.lines = all.size();
        this.ofPeople = ofPeople;
        List<GridLine> worded = all.stream()
                .filter(line -> line.filled() > 0 && !line.isNumbers())
                .toList();
        worded.forEach(line -> line.codes().forEach(code -> {
            spread.merge(code, 1, Integer::sum);
            owners.merge(code, line.label().text(), (one, other) -> one.equals(other) ? one : "");
        }));
        if (!ofPeople) {
            worded.forEach(line -> words(line).forEach(word -> wordSpread.merge(word, 1, Integer::sum)));
        }
        List<GridLine> full = worded.stream()
                .filter(line -> !line.label().isBlank()
                        && 3 * line.filled() >= line.block().axis().days().size())
                .toList();
        this.numericCodes = (full.isEmpty()
                        && worded.stream().mapToInt(GridLine::filled).sum()
                                < all.stream()
                                        .filter(GridLine::isNumbers)
                                        .mapToInt(GridLine::filled)
                                        .sum())
                || 2
                                * full.stream()
                                        .flatMap(line -> line.block().cells(line.line()))
                                        .limit(1_000)
                                        .filter(cell -> CellValues.isNumber(cell.text()))
                                        .count()
                        > Math.min(
                                1_000, full.stream().mapToInt(GridLine::filled).sum());
        double[] lengths = (full.isEmpty() ? worded : full)
                .stream().mapToDouble(GridLine::meanLength).sorted().toArray();
        this.usualLength = lengths.length == 0 ? 1 : lengths[(lengths.length - 1) / 2];
    }

    int lines() {
        return lines;
    }

    int linesWith(String code) {
        return spread.getOrDefault(code, 0);
    }

    boolean has(String code) {
        return spread.containsKey(code);
    }

    int differentCodes() {
        return spread.size();
    }

    boolean hasOneOwner(String code) {
        return !owners.getOrDefault(code, "").isEmpty();
    }

    boolean areNumbers() {
        return numericCodes;
    }

    double length() {
        return usualLength;
    }

    boolean isLikeOthers(GridLine line) {
        Set<String> own = ofPeople ? line.codes() : words(line);
        return 2
                        * own.stream()
                                .filter(code -> (ofPeople ? spread : wordSpread).getOrDefault(code, 0) > 1)
                                .count()
                > own.size();
    }

    boolean sharesNoWord(GridLine line) {
        return words(line).stream().allMatch(word -> wordSpread.getOrDefault(word, 0) <= 1);
    }

    private static Set<String> words(GridLine line) {
        return line.codes().stream()
                .limit(Table.HEAD)
                .flatMap(code -> Words.of(code).stream())
                .filter(word -> word.length() > 1 && !CellValues.isNumber(word))
                .collect(Collectors.toSet());
    }
}
