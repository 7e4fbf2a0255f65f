package dev.rotamaton.format.export;

import dev.rotamaton.roster.Violation;
import dev.rotamaton.rule.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.StyleSetter;

/** The verdict in a sentence, then a line for each violation. */
final class ViolationsSheet {
    private static final List<String> HEADINGS = List.of("Kind", "What is wrong", "Penalty", "In the request");
    private static final String CLOCK_CHANGES = " But mind the clock changes below.";
    private static final int SENTENCE_WIDTH = 100;
    private static final int MOST_LINES_SHOWN = 25;

    private ViolationsSheet() {}

    static void write(Sheet sheet, Export export, Remarks remarks) throws IOException {
        sheet.widths(List.of(14, SENTENCE_WIDTH, 10, 32));
        sheet.cells.freezePane(0, 2);
        sheet.cells.repeatRows(0, 1);
        sheet.cells.rowHeight(0, 30);
        sheet.text(
                0,
                0,
                export.verdictSentence() + (remarks.clockChanges().violations().isEmpty() ? "" : CLOCK_CHANGES));
        StyleSetter banner =
                sheet.style(0, 0, HEADINGS.size() - 1).merge().bold().fontSize(12);
        (export.verdict().isValid() ? banner : Sheet.alarm(banner)).set();
        for (int column = 0; column < HEADINGS.size(); column++) {
            sheet.heading(1, column, HEADINGS.get(column)).set();
        }
        int row = 2;
        for (Violation violation : remarks.clockChanges().violations()) {
            writeLine(sheet, row++, "Clock change", violation);
        }
        for (Violation violation : export.verdict().violations()) {
            writeLine(sheet, row++, violation.isHard() ? "Hard" : "Soft", violation);
        }
        for (String footnote : footnotes(export, remarks, row == 2)) {
            sheet.text(++row, 1, footnote);
        }
        sheet.cells.finish();
    }

    private static void writeLine(Sheet sheet, int row, String kind, Violation violation) {
        sheet.text(row, 0, kind);
        StyleSetter style = sheet.style(row, 0);
        (violation.isHard() ? style.bold().fontColor(Sheet.RED) : style).set();
        sheet.text(row, 1, violation.detail());
        sheet.style(row, 1).wrapText(true).set();
        // Excel does not fit a row to wrapped text when it opens a file.
        int lines = Math.min(MOST_LINES_SHOWN, 1 + violation.detail().length() / SENTENCE_WIDTH);
        sheet.cells.rowHeight(row, 4 + 15 * lines);
        if (!violation.isHard()) {
            sheet.cells.value(row, 2, violation.penalty());
        }
        sheet.style(row, 2).horizontalAlignment("center").set();
        sheet.text(row, 3, violation.pointer());
        sheet.style(row, 3).fontColor(Sheet.GREY).set();
    }

    private static List<String> footnotes(Export export, Remarks remarks, boolean none) {
        List<String> footnotes = new ArrayList<>();
        if (none) {
            footnotes.add("There are no violations.");
        }
        long omitted = export.verdict().omitted() + remarks.clockChanges().omitted();
        if (omitted > 0) {
            footnotes.add(Wording.count(omitted, "more violation") + " not listed or marked.");
        }
        if (export.rollout() != null && !export.verdict().violations().isEmpty()) {
            footnotes.add("A row named here is a row of the rotation, which every team works in turn.");
        }
        return footnotes;
    }
}
