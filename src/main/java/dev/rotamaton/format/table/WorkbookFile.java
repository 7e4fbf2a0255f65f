package dev.rotamaton.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An Excel workbook, whose sheets are read on demand. */
final class WorkbookFile {
    record Sheet(String name, String part, boolean hidden) {}

    private static final int MOST_SHEETS = 255;
    private static final String EXPORTER = "Rotamaton";
    private static final String EXPORTED_SHEET = "Roster";

    private final Archive archive;
    private final Allowance allowance;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Content> sharedStrings = new ArrayList<>();
    private final NumberFormats formats;
    private boolean from1904;
    /** Nobody has typed in a workbook that is still as it was exported, so none of its spaces is stray. */
    private boolean untouched;

    WorkbookFile(byte[] file, Allowance allowance) {
        this.archive = new Archive(file, allowance);
        this.allowance = allowance;
        Relationships root = new Relationships(archive, "", allowance);
        String book = root.ofType("officeDocument").orElse("xl/workbook.xml");
        ForeignFiles.refuseUnlessWorkbook(archive, book);
        root.ofType("extended-properties")
                .ifPresent(part -> Xml.forEach(
                        archive,
                        part,
                        "Application",
                        xml -> untouched = xml.text().equals(EXPORTER)));
        Relationships parts = new Relationships(archive, book, allowance);
        Xml.read(archive, book, xml -> readBook(xml, parts));
        if (sheets.isEmpty()) {
            throw InvalidFileException.damaged();
        }
        NumberFormats styles = new NumberFormats(from1904, allowance);
        parts.ofType("styles").ifPresent(part -> Xml.read(archive, part, styles::read));
        this.formats = styles;
        parts.ofType("sharedStrings").ifPresent(part -> Xml.forEach(archive, part, "si", this::readSharedString));
    }

    List<Sheet> sheets() {
        return sheets;
    }

    Table read(Sheet sheet, boolean headOnly) {
        TableBuilder table = new TableBuilder(sheet.name, allowance, headOnly);
        Xml.read(archive, sheet.part, new SheetScanner(sharedStrings, this::text, formats, table)::scan);
        return table.build(sheet.equals(sheets.get(0)) && sheet.name.equals(EXPORTED_SHEET));
    }

    private void readBook(Xml xml, Relationships parts) {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("workbookPr")) {
                from1904 |= Set.of("1", "true").contains(xml.attribute("date1904"));
            } else if (xml.name().equals("sheet")) {
                String part = parts.withId(xml.attribute("id")).orElseThrow(InvalidFileException::damaged);
                boolean hidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
                sheets.add(new Sheet(allowance.keep(Xml.unescaped(xml.attribute("name"))), part, hidden));
            }
            if (sheets.size() > MOST_SHEETS) {
                throw InvalidFileException.tooLarge("it has more than " + MOST_SHEETS + " sheets");
            }
        }
    }

    private void readSharedString(Xml xml) {
        if (sharedStrings.size() >= Allowance.MOST_VALUES) {
            throw InvalidFileException.tooLarge("it has more than " + Allowance.MOST_VALUES + " texts");
        }
        sharedStrings.add(text(xml.richText()));
    }

    private Content text(String raw) {
        return untouched ? allowance.verbatim(Content.Kind.TEXT, raw) : allowance.text(raw);
    }
}
