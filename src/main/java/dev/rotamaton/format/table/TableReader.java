package dev.rotamaton.format.table;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Wording;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Finds the one table of a file, which is CSV or Excel by its content. */
public final class TableReader {
    /**
     * What to look for.
     *
     * @param name what the sheet is likely to be called
     * @param headerScore how well the first rows fit: 0 if they have no header, and more for a better one
     */
    public record Wanted(String name, ToIntFunction<Table> headerScore) {}

    private final Supplier<Allowance> allowances;
    private final Report report;

    public TableReader(Limits limits, TableLimits sizes, Budget budget, Report report) {
        this.allowances = () -> new Allowance(limits, sizes, budget);
        this.report = report;
    }

    /** Throws {@link InvalidFileException}. The table may turn out to have no header. */
    public Table read(byte[] file, Wanted wanted, @Nullable String sheet, @Nullable Charset encoding) {
        if (!ForeignFiles.isZip(file)) {
            ForeignFiles.refuseUnlessText(file);
            if (sheet != null) {
                report.note("A CSV file has no sheets, so 'sheet' was not used.");
            }
            return new CsvFile(file, encoding, allowances, report).read(wanted.headerScore);
        }
        if (encoding != null) {
            report.note("A workbook declares its encoding, so 'encoding' was not used.");
        }
        WorkbookFile book = new WorkbookFile(file, allowances.get());
        WorkbookFile.Sheet chosen = sheet == null ? likeliest(book, wanted) : named(book.sheets(), sheet);
        if (sheet == null && book.sheets().size() > 1) {
            report.note("Only the sheet " + Spelling.quoted(chosen.name()) + " was read. Set 'sheet' for another.");
        }
        return book.read(chosen, false);
    }

    private static WorkbookFile.Sheet likeliest(WorkbookFile book, Wanted wanted) {
        List<WorkbookFile.Sheet> shown =
                book.sheets().stream().filter(sheet -> !sheet.hidden()).toList();
        Optional<WorkbookFile.Sheet> byName = find(shown, wanted.name);
        if (byName.isPresent() || shown.size() <= 1) {
            return byName.orElse(shown.isEmpty() ? book.sheets().get(0) : shown.get(0));
        }
        List<WorkbookFile.Sheet> fitting =
                shown.stream().filter(sheet -> fits(book, sheet, wanted)).toList();
        if (fitting.size() > 1) {
            throw InvalidFileException.settledBy(
                    "sheet", "Several sheets could hold the " + wanted.name + ". Set 'sheet' to " + names(fitting));
        }
        return fitting.isEmpty() ? shown.get(0) : fitting.get(0);
    }

    private static boolean fits(WorkbookFile book, WorkbookFile.Sheet sheet, Wanted wanted) {
        return wanted.headerScore.applyAsInt(book.read(sheet, true)) > 0;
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
