package dev.rotamaton.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks built from raw XML, so that a test decides each byte. Single quotes serve XML as well as double ones. */
public final class Workbooks {
    public static final String SHEET = "xl/worksheets/sheet1.xml";
    public static final String STRINGS = "xl/sharedStrings.xml";
    public static final String BOOK = "xl/workbook.xml";

    private Workbooks() {}

    /** Its styles: 1 and 2 are dates, 3 has leading zeros, 4 has the word "days" in its format, and 5 is a time. */
    public static Map<String, String> parts(String rows) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("_rels/.rels", "<Relationships>" + relation("w", "officeDocument", BOOK) + "</Relationships>");
        parts.put(BOOK, book("", "<sheet name='Plan' r:id='s1'/>"));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + relation("s1", "worksheet", "worksheets/sheet1.xml")
                        + relation("s2", "worksheet", "/xl/worksheets/sheet2.xml")
                        + relation("t", "sharedStrings", "sharedStrings.xml") + relation("f", "styles", "styles.xml")
                        + "</Relationships>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-407]ddd\\ d/m'/>
                <numFmt numFmtId='165' formatCode='000'/><numFmt numFmtId='166' formatCode='[Red]0" days"'/></numFmts>
                <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/>
                <xf numFmtId='166'/><xf numFmtId='20'/></cellXfs></styleSheet>""");
        parts.put(SHEET, sheet(rows, ""));
        return parts;
    }

    public static String book(String properties, String sheets) {
        return "<workbook xmlns:r='urn:r'><workbookPr " + properties + "/><sheets>" + sheets + "</sheets></workbook>";
    }

    public static String sheet(String rows, String after) {
        return "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
    }

    /** A row of inline texts; one that begins with a tag stands as it is. */
    public static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    public static String number(int style, String value) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    public static byte[] of(String rows) {
        return zip(parts(rows));
    }

    public static byte[] with(String rows, String part, String content) {
        Map<String, String> parts = parts(rows);
        parts.put(part, content);
        return zip(parts);
    }

    public static byte[] zip(Map<String, String> parts) {
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id='%s' Type='urn:types/%s' Target='%s'/>".formatted(id, type, target);
    }
}
