package dev.rotamaton.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row. Decimals get three significant digits. */
public final class Table {
    public Table(String... headings) {
        row((Object[]) headings);
        System.out.println("|" + "---|".repeat(headings.length));
    }

    public void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(Table::text).collect(Collectors.joining(" | ", "| ", " |")));
    }

    public static String text(Object cell) {
        return cell instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(cell);
    }
}
