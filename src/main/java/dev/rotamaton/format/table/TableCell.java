package dev.rotamaton.format.table;

import dev.rotamaton.rule.Spelling;
import org.jspecify.annotations.Nullable;

/** A cell and its place. Rows and columns count from 0; a CSV file has no sheet. */
public record TableCell(@Nullable String sheet, int row, int column, Content content) {
    private static final int LETTERS = 26;

    public String text() {
        return content.text();
    }

    public String quoted() {
        return Spelling.quoted(text());
    }

    public boolean isBlank() {
        return content.isBlank();
    }

    /** As a spreadsheet shows it: {@code C4}. */
    public String address() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.append((char) ('A' + (rest - 1) % LETTERS));
        }
        return letters.reverse().append(row + 1).toString();
    }

    String place() {
        return "Cell " + address() + (sheet == null ? "" : " of sheet " + Spelling.quoted(sheet));
    }
}
