package dev.rotamaton.format.export;

import static dev.rotamaton.format.export.Exported.dated;
import static dev.rotamaton.format.export.Exported.rotation;
import static dev.rotamaton.format.export.Exported.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.testing.Sheets;
import java.io.IOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CsvTest {
    @Test
    void aDatedRosterIsAHeaderAndItsRows() {
        assertThat(csv(dated("'days': 2, 'employees': [{'id': 'A', 'name': 'Zoë, RN'}, {'id': 'B'}]", "ex", "xn")))
                .isEqualTo("\uFEFFid,name,2027-03-01,2027-03-02\r\nA,\"Zoë, RN\",e,x\r\nB,,x,n\r\n");
    }

    @Test
    void theDaysOfARotationAreNamedAfterItsPeriod() {
        assertThat(csv(rotation("", "ddnnxxx")))
                .isEqualTo("\uFEFFid,Mon,Tue,Wed,Thu,Fri,Sat,Sun\r\nA,d,d,n,n,x,x,x\r\n");
        assertThat(csv(rotation("", "ddnnxxxddnnxxx"))).contains("id,Mon 1,Tue 1,", ",Sun 1,Mon 2,", ",Sun 2\r\n");
        assertThat(csv(rotation("", "dnx"))).contains("id,Day 1,Day 2,Day 3\r\n");
    }

    @Test
    void aWednesdayStartBeginsAtTheWednesdayOfTheRow() {
        JsonNode body = with(
                rotation("", "xxdxxxx", "nxxxxxd"),
                "'rollout': {'start': '2027-03-03', 'weeks': 1, 'names': ['Red', 'Blue']}");

        assertThat(csv(body))
                .contains("id,2027-03-03,")
                .endsWith(",2027-03-09\r\nRed,d,x,x,x,x,n,x\r\nBlue,x,x,x,x,d,x,x\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", "+1", "-1", "@a", "\ta", "\ra", "'a", "＝1", "＋1", "－1", "＠a", " a", "a ", "a\u00a0"})
    void textThatASpreadsheetWouldAlterGetsOneApostrophe(String text) throws IOException {
        assertThat(nameReadBack(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=1", "O'Neil", "\"a\"", "a\nb", "a,b", "a;b", "#1", "🌙"})
    void otherTextIsKeptAsItIs(String text) throws IOException {
        assertThat(nameReadBack(text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;=1+1;b", "a\t@b", "a; \"-1", "a\n+1", "a;'=1", ";＝1"})
    void noCellBeginsWithAFormulaWhereverAReaderSplits(String text) {
        String file = csv(Exported.naming(text));
        assertThat(file.split("[,;\t\r\n]")).noneMatch(cell -> cell.matches("(?s)[ \"]*[-=+@＝].*"));
        assertThat(Sheets.read(SheetKind.ROSTER, file)
                        .path("names")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactly(text);
    }

    @Test
    void symbolsAreGuardedTooAndOtherSeparatorsQuoted() {
        assertThat(csv(rotation("'off': '-', 'shifts': [{'id': ';'}]", ";-"))).endsWith("A,\";\",'-\r\n");
    }

    private static String nameReadBack(String text) throws IOException {
        try (CSVParser parser = CSVParser.parse(csv(Exported.naming(text)), CSVFormat.RFC4180)) {
            return parser.getRecords().get(1).get(1);
        }
    }

    private static String csv(JsonNode body) {
        return Exported.text(body, FileFormat.CSV);
    }
}
