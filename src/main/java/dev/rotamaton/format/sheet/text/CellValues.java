package dev.rotamaton.format.sheet.text;

import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads names, lists and numbers from cells. An empty answer means that the cell is blank, or a fault was reported. */
public final class CellValues {
    private static final Pattern ERROR =
            Pattern.compile("#(?:N/A|NAME\\?|(?:DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC)!)|###+");
    private static final Pattern DECIMAL =
            Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,20})?|[.,]\\d{1,20})(e[+-]?\\d\\d?)?");
    /** 1,000 and 1.000 are a thousand in some places and one in others. */
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern LIST = Pattern.compile("[,;|\\r\\n]");

    private static final Pattern FULL_STOP = Pattern.compile("^([^.]+)\\.$");
    private static final Pattern NOTHING = Pattern.compile("(?i)[-\\u2010-\\u2015\\u2212]*|n/a|none|null|nan");
    private static final int LONGEST_NUMBER = 40;

    private final Report report;

    public CellValues(Report report) {
        this.report = report;
    }

    /** Reports an error value or a date, and says whether the cell is free of both. */
    public boolean isText(TableCell cell) {
        if (cell.content().kind() == Content.Kind.DATE) {
            report.fault(
                    cell,
                    "The spreadsheet has turned this into the date " + cell.text()
                            + ". Format the cell as text and type it again.");
            return false;
        }
        return isSound(cell);
    }

    public boolean isSound(TableCell cell) {
        boolean error = cell.content().kind() == Content.Kind.ERROR
                || ERROR.matcher(cell.text()).matches();
        if (error) {
            report.fault(
                    cell,
                    "codes",
                    "This holds " + cell.text()
                            + ". Mend the formula and save again, or type the value. Among shifts, 'codes' can say what it means.");
        }
        return !error;
    }

    /** An id, such as that of a person, a shift or a skill. */
    public Optional<String> name(TableCell cell) {
        return cell.isBlank() || !isText(cell) ? Optional.empty() : name(cell, Words.onOneLine(cell.text()));
    }

    public Optional<String> name(TableCell cell, String text) {
        Faults faults = new Faults();
        faults.requireUsableName(text);
        faults.all().forEach(fault -> report.fault(cell, Spelling.quoted(text) + " cannot be used. " + fault.detail()));
        return faults.isClean() ? Optional.of(text) : Optional.empty();
    }

    public List<String> list(TableCell cell) {
        return !isText(cell)
                ? List.of()
                : LIST.splitAsStream(cell.text())
                        .map(item -> FULL_STOP.matcher(item.strip()).replaceFirst("$1"))
                        .filter(item -> !isNothing(item))
                        .toList();
    }

    public Optional<Integer> weight(TableCell cell) {
        if (cell.isBlank() || !isText(cell)) {
            return Optional.empty();
        }
        Optional<Integer> weight = whole(cell.text().replace(" ", "")).filter(n -> n >= 1 && n <= PostedRule.HEAVIEST);
        if (weight.isEmpty()) {
            report.fault(
                    cell,
                    "For a weight use a whole number from 1 to " + PostedRule.HEAVIEST + " in plain digits, not "
                            + cell.quoted() + ".");
        }
        return weight;
    }

    /** Whether it is empty, or what people and programs write for empty. */
    public static boolean isNothing(String text) {
        return NOTHING.matcher(text).matches();
    }

    public static Optional<Integer> whole(String text) {
        return decimal(text)
                .filter(number -> !GROUPED.matcher(text).matches())
                .filter(number -> number.stripTrailingZeros().scale() <= 0 && number.doubleValue() < Integer.MAX_VALUE)
                .map(BigDecimal::intValue);
    }

    public static boolean isNumber(String text) {
        return decimal(text).isPresent();
    }

    /** With a decimal point or comma, and no sign. */
    public static Optional<BigDecimal> decimal(String text) {
        String plain = text.length() > LONGEST_NUMBER ? "" : Words.key(text);
        return DECIMAL.matcher(plain).matches()
                ? Optional.of(new BigDecimal(plain.replace(',', '.')))
                : Optional.empty();
    }
}
