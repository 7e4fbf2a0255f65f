package dev.rotamaton.format.table;

import dev.rotamaton.format.text.Unicode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Recognises the files that people take for a spreadsheet, and says what to save instead. */
final class ForeignFiles {
    private static final int SAMPLE = 64;
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)");
    private static final Pattern JSON = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"");

    private ForeignFiles() {}

    static boolean isZip(byte[] file) {
        return startsWith(file, "PK\3\4") || startsWith(file, "PK\5\6");
    }

    static void refuseUnlessText(byte[] file) {
        if (startsWith(file, "\u00D0\u00CF\u0011\u00E0")) {
            // An encrypted workbook is wrapped in the container of the old format.
            String marker =
                    new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
            throw new String(file, StandardCharsets.ISO_8859_1).contains(marker)
                    ? InvalidFileException.of("This workbook has a password. Save a copy without one, as .xlsx or CSV.")
                    : refusal("an old Excel workbook (.xls), or another old Office file");
        }
        if (startsWith(file, "%PDF-")) {
            throw refusal("a PDF");
        }
        String start = Unicode.decode(Arrays.copyOf(file, Math.min(file.length, SAMPLE)));
        if (MARKUP.matcher(start).lookingAt()) {
            throw refusal("a web page or XML, whatever its name says");
        }
        if (JSON.matcher(start).lookingAt()) {
            throw InvalidFileException.of("This is JSON, which needs no import. Send a table, as .xlsx or CSV.");
        }
    }

    static void refuseUnlessWorkbook(Archive archive, String mainPart) {
        if (archive.has("content.xml")) {
            throw refusal("an OpenDocument file (.ods)");
        }
        if (archive.has("Index/Document.iwa")) {
            throw refusal("a Numbers file");
        }
        if (mainPart.endsWith(".bin")) {
            throw refusal("a binary Excel workbook (.xlsb)");
        }
        if (!archive.has(mainPart) || mainPart.startsWith("word/") || mainPart.startsWith("ppt/")) {
            throw refusal("a zip archive or a document, but no Excel workbook");
        }
    }

    private static InvalidFileException refusal(String kind) {
        return InvalidFileException.of("This is " + kind + ". Save the table as .xlsx or CSV.");
    }

    private static boolean startsWith(byte[] file, String signature) {
        return Unicode.startsWith(file, signature.getBytes(StandardCharsets.ISO_8859_1));
    }
}
