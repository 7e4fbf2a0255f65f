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
    private static final String CLOCK_CHANGES =
            "The rotation is valid, but on these dates a clock change breaks a hard rule.";
    private static final int SENTENCE_WIDTH = 100;
    private static final int MOST_LINES_SHOWN = 25;

    private ViolationsSheet() {}

    static void write(Sheet sheet, Export export, Remarks remarks) throws IOException {
        sheet.widths(List.of(17, SENTENCE_WIDTH, 11, 34));
        sheet.cells.freezePane(0, 2);
        sheet.cells.repeatRows(0, 1);
        sheet.cells.rowHeight(0, 30);
        boolean onlyTheClock =
                export.verdict().isValid() && !remarks.clockChanges().isValid();
        sheet.text(0, 0, onlyTheClock ? CLOCK_CHANGES : export.verdictSentence());
        StyleSetter banner = sheet.style(0, 0, HEADINGS.size() - 1)
                .merge()
                .horizontalAlignment("left")
                .indent(1)
                .bold()
                .fontSize(12);
        (export.verdict().isValid() ? banner : Styles.alarm(banner)).set();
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
        StyleSetter style = sheet.label(row, 0, kind);
        (violation.isHard() ? style.bold().fontColor(Styles.RED) : style).set();
        sheet.label(row, 1, violation.detail()).wrapText(true).set();
        // Excel does not fit a row to wrapped text when it opens a file.
        int lines = Math.min(MOST_LINES_SHOWN, 1 + violation.detail().length() / SENTENCE_WIDTH);
        sheet.cells.rowHeight(row, 4 + 15 * lines);
        if (!violation.isHard()) {
            sheet.cells.value(row, 2, violation.penalty());
        }
        sheet.style(row, 2).horizontalAlignment("center").set();
        sheet.label(row, 3, violation.pointer()).fontColor(Styles.GREY).set();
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
