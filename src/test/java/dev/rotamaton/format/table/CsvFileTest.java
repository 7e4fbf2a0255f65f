package dev.rotamaton.format.table;

import static dev.rotamaton.format.sheet.option.SheetKind.ROSTER;
import static dev.rotamaton.testing.Sheets.csv;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.Sheets;
import dev.rotamaton.testing.Workbooks;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CsvFileTest {
    private static final String TABLE = "id,name,Mon,Tue\nA,\"Süd, \"\"1\"\"\",Früh,\n";
    private static final JsonNode CLEAN = Examples.json(
            "{'rows': [{'id': 'A', 'days': ['Früh', 'x']}], 'days': 2, 'names': {'A': 'Süd, \\\"1\\\"'}}");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void encodingsSeparatorsAndLineEndsMakeNoDifference(String encoding) {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String separator : List.of(",", ";", "\t", "|")) {
                for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
                    for (String above : List.of("", "sep=" + separator + "\n", "\"Ward\" 3, a; b\n\n")) {
                        String text = mark + (above + TABLE.replaceAll(",(?! )", separator)).replace("\n", end);

                        assertThat(Sheets.read(ROSTER, text.getBytes(Charset.forName(encoding)), Sheets.NONE))
                                .as(text)
                                .isEqualTo(CLEAN);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Ночь", "windows-1250, Południe", "GBK, 夜班"})
    void anotherCodePageMustBeNamed(String encoding, String shift) {
        Charset charset = Charset.forName(encoding);
        byte[] file = ("id,Mon\nA," + shift).getBytes(charset);

        assertThat(Sheets.expectFault(ROSTER, file, null, "'encoding'").parameter())
                .isEqualTo("encoding");
        assertThat(Sheets.read(
                                ROSTER,
                                file,
                                new SheetOptions(List.of(), "x", null, null, null, charset, Corrections.NONE))
                        .at("/rows/0/days/0")
                        .asString())
                .isEqualTo(shift);
    }

    @Test
    void addressesAreThoseOfASpreadsheet() {
        Sheets.expectFault(
                ROSTER, csv("sep=,\r\n\r\nid,name,Mon\r\nA,\"two\nlines\",E\r\nB,,\"E"), "C4", "never closes");
        assertThat(new TableCell(null, 9, 702, Content.BLANK).address()).isEqualTo("AAA10");
    }

    @Test
    void otherKindsOfFileAreToldWhatToSave() {
        String container = "\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1";
        Map.of(
                        container,
                        "(.xls)",
                        container + "EncryptedPackage".replace("", "\0"),
                        "password",
                        "%PDF-1.7",
                        "a PDF",
                        "\u0089PNG\r\n\u001A\n\0\0\0\rIHDR",
                        "neither text nor",
                        "<html><table>",
                        "web page",
                        "{\"rows\": []}",
                        "JSON",
                        "",
                        "empty")
                .forEach((start, advice) ->
                        Sheets.expectFault(ROSTER, start.getBytes(StandardCharsets.ISO_8859_1), null, advice));
        Map.of("content.xml", "(.ods)", "roster.csv", "zip archive")
                .forEach((part, advice) -> Sheets.expectFault(ROSTER, Workbooks.zip(Map.of(part, "")), null, advice));
    }
}
