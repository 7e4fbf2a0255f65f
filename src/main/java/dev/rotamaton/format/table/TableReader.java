package dev.rotamaton.format.table;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Wording;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the tables of a file, which is CSV or Excel by its content. */
public final class TableReader {
    /**
     * What to look for.
     *
     * @param name what the sheet is likely to be called
     * @param headerScore how well the first rows fit: 0 if they have no header, and more for a better one
     */
    public record Wanted(String name, ToIntFunction<Table> headerScore) {}

    /** As the name of a sheet, it stands for all that fit. Excel allows no sheet this name. */
    public static final String EVERY_SHEET = "*";

    /** No sheet is preferred for scoring more than this. */
    public static final int AMPLE_SCORE = 12;

    private final List<String> sheetNames = new ArrayList<>();
    private final List<Table> otherSheets = new ArrayList<>();
    private final int mostCells;
    private @Nullable WorkbookFile workbook;
    private final Supplier<Allowance> allowances;
    private final Report report;

    public TableReader(Limits limits, TableLimits sizes, Budget budget, Report report) {
        this.allowances = () -> new Allowance(limits, sizes, budget);
        this.report = report;
        this.mostCells = sizes.cells();
    }

    /** Those of the workbook that was read. */
    public List<String> sheetNames() {
        return sheetNames;
    }

    /** The short ones that were passed over as holding nothing that was wanted. */
    public List<Table> otherSheets() {
        return otherSheets;
    }

    /** A further sheet of the workbook that was read, if it has one of that name. */
    public Optional<Table> sheet(String name) {
        return Optional.ofNullable(workbook)
                .flatMap(book -> find(book.sheets(), name).map(sheet -> book.read(sheet, false)));
    }

    /** The named sheet, or all that fit about equally well. Throws {@link InvalidFileException}. */
    public List<Table> read(byte[] file, Wanted wanted, @Nullable String sheet, @Nullable Charset encoding) {
        if (!ForeignFiles.isZip(file)) {
            ForeignFiles.refuseUnlessText(file);
            if (sheet != null) {
                report.note("A CSV file has no sheets, so 'sheet' was not used.");
            }
            return List.of(new CsvFile(file, encoding, allowances, report).read(wanted.headerScore));
        }
        if (encoding != null) {
            report.note("A workbook declares its encoding, so 'encoding' was not used.");
        }
        WorkbookFile book = new WorkbookFile(file, allowances.get());
        workbook = book;
        book.sheets().forEach(each -> sheetNames.add(each.name()));
        List<WorkbookFile.Sheet> chosen = sheet == null || sheet.equals(EVERY_SHEET)
                ? likeliest(book, sheet == null ? wanted.name : EVERY_SHEET, wanted.headerScore)
                : List.of(named(book.sheets(), sheet));
        if (sheet == null && chosen.size() < sheetNames.size()) {
            report.note((chosen.size() == 1 ? "Only the sheet " : "Only the sheets ")
                    + Wording.list(
                            chosen.stream()
                                    .map(each -> Spelling.quoted(each.name()))
                                    .toList(),
                            "and") + (chosen.size() == 1 ? " was" : " were") + " read. Set 'sheet' for another.");
        }
        List<Table> tables = new ArrayList<>();
        long cells = 0;
        for (WorkbookFile.Sheet each : chosen) {
            Table table = book.read(each, false);
            tables.add(table);
            cells += table.lines().stream().mapToLong(TableLine::width).sum();
            if (cells > mostCells) {
                throw InvalidFileException.settledBy(
                        "sheet", "These sheets are too large to import together. Set 'sheet' to " + names(chosen));
            }
        }
        return tables;
    }

    private List<WorkbookFile.Sheet> likeliest(WorkbookFile book, String name, ToIntFunction<Table> score) {
        List<WorkbookFile.Sheet> shown =
                book.sheets().stream().filter(sheet -> !sheet.hidden()).toList();
        Optional<WorkbookFile.Sheet> byName = find(shown, name);
        if (byName.isPresent() || shown.size() <= 1) {
            return List.of(byName.orElse(shown.isEmpty() ? book.sheets().get(0) : shown.get(0)));
        }
        List<Integer> scores = shown.stream()
                .map(sheet -> {
                    Table head = book.read(sheet, true);
                    int fit = score.applyAsInt(head);
                    if (fit == 0 && head.lines().size() <= Table.HEAD) {
                        otherSheets.add(head);
                    }
                    return Math.min(AMPLE_SCORE, fit);
                })
                .toList();
        int best = Collections.max(scores);
        return best == 0
                ? shown.subList(0, 1)
                : IntStream.range(0, shown.size())
                        .filter(i -> 3 * scores.get(i) >= best)
                        .mapToObj(shown::get)
                        .toList();
    }

    private static WorkbookFile.Sheet named(List<WorkbookFile.Sheet> sheets, String name) {
        int number = name.matches("[0-9]{1,3}") ? Integer.parseInt(name) : 0;
        return find(sheets, name)
                .or(() ->
                        number >= 1 && number <= sheets.size() ? Optional.of(sheets.get(number - 1)) : Optional.empty())
                .orElseThrow(() -> InvalidFileException.settledBy(
                        "sheet", "There is no sheet " + Spelling.quoted(name) + ". Set 'sheet' to " + names(sheets)));
    }

    private static Optional<WorkbookFile.Sheet> find(List<WorkbookFile.Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    private static String names(List<WorkbookFile.Sheet> sheets) {
        return Wording.list(
                        sheets.stream()
                                .map(sheet -> Spelling.quoted(sheet.name()))
                                .toList(),
                        "or") + ".";
    }
}
