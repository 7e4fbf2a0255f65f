package dev.rotamaton.format.table;

import static dev.rotamaton.format.sheet.option.SheetKind.ROSTER;
import static dev.rotamaton.format.sheet.option.SheetKind.STAFF;
import static dev.rotamaton.testing.Examples.json;
import static dev.rotamaton.testing.Workbooks.number;
import static dev.rotamaton.testing.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.testing.Dated;
import dev.rotamaton.testing.Sheets;
import dev.rotamaton.testing.Workbooks;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WorkbookFileTest {
    private static final String ROWS = row("id", "Mon") + row("A", "E");

    @Test
    void everyKindOfCellReadsAsItShows() {
        String rows = row("id", "1", number(0, "2"), number(4, "3.0"), "4", "5", "6", "7")
                + row(
                        number(3, "7"),
                        "<c t='s'><v>0</v></c>",
                        "<c t='s'><v>1</v></c>",
                        "<c t='str'><f>B2</f><v> E </v></c>",
                        "<c t='str'><f>Z2</f><v/></c>",
                        "<c><f>1+1</f><v>1.9999999999999998</v></c>",
                        "<c t='inlineStr'><is><r><t>a_x005F_x0041_</t></r><r><t>&amp;</t></r></is></c>",
                        "<c s='1'/>");
        String strings =
                "<sst><si><t>E</t></si><si><r><rPr><b/></rPr><t>La</t></r><r><t>te</t></r><rPh><t>?</t></rPh></si></sst>";

        assertThat(Sheets.read(ROSTER, Workbooks.with(rows, Workbooks.STRINGS, strings), Sheets.NONE)
                        .get("rows"))
                .isEqualTo(json("[{'id': '007', 'days': ['E', 'Late', 'E', 'x', '2', 'a_x0041_&', 'x']}]"));
    }

    @ParameterizedTest
    @CsvSource({"false, 46447", "1, 44985"})
    void dateCellsCountFromEitherEpoch(String from1904, int serial) {
        String rows = row(
                        "id",
                        number(1, "" + serial),
                        number(2, serial + ".9999999"),
                        "<c t='d'><v>2027-03-03T00:00:00</v></c>")
                + row("A", "E");
        String book = Workbooks.book("date1904='" + from1904 + "'", "<sheet name='Plan' r:id='s1'/>");

        JsonNode read = Sheets.read(ROSTER, Workbooks.with(rows, Workbooks.BOOK, book), Sheets.NONE);

        assertThat(read.get("start").asString()).isEqualTo("2027-03-01");
        assertThat(read.get("days").asInt()).isEqualTo(3);
    }

    @Test
    void weekdaysMayBeTheDatesAgainInAnotherFormat() {
        String rows = row("Name", number(1, "46447"), number(1, "46448"))
                + row("", number(2, "46447"), number(2, "46448"))
                + row("A", "e");

        assertThat(Sheets.read(ROSTER, Workbooks.of(rows), Sheets.NONE).get("rows"))
                .isEqualTo(Dated.rows("ex"));
    }

    @Test
    void aTimeCellGivesPaidHours() {
        byte[] file =
                Workbooks.of(row("id", "leave", "paid hours") + row("A", number(1, "46447"), number(5, "0.3125")));

        assertThat(Sheets.read(STAFF, file, Sheets.NONE).at("/employees/0/leave"))
                .isEqualTo(json("[{'dates': ['2027-03-01'], 'paidMinutes': 450}]"));
    }

    @Test
    void aMergedShiftCoversItsDaysAndAMergedTitleIsSkipped() {
        String sheet = Workbooks.sheet(
                row("1 Mar 2027") + row("id", "Mon", "Tue", "Wed") + row("A", "n") + row("B", "", "", "e"),
                "<mergeCells><mergeCell ref='A1:D1'/><mergeCell ref='B3:C4'/></mergeCells>");

        assertThat(Sheets.read(ROSTER, Workbooks.with("", Workbooks.SHEET, sheet), Sheets.NONE)
                        .get("rows"))
                .isEqualTo(Dated.rows("nnx", "nne"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            <c t='e'><v>#N/A</v></c> § #N/A
            <c><f>A1</f><v/></c> § a formula without a saved value
            <c s='1'><v>46447</v></c> § turned this into the date 2027-03-01
            """)
    void aCellWithoutAUsableValueIsNamedWithItsSheet(String cell, String advice) {
        assertThat(Sheets.expectFault(ROSTER, Workbooks.of(row("id", "Mon") + row("A", cell)), "B2", advice)
                        .detail())
                .startsWith("Cell B2 of sheet \"Plan\": ");
    }

    @Test
    void theSheetIsChosenByNameOrContentOrElseAskedFor() {
        String other = row("id", "Mon") + row("B", "E");

        assertThat(firstId(twoSheets(row("Read me"), "name='Two'", other), null))
                .isEqualTo("B");
        assertThat(firstId(twoSheets(ROWS, "name='roster'", other), null)).isEqualTo("B");
        assertThat(firstId(twoSheets(ROWS, "name='Two' state='hidden'", other), null))
                .isEqualTo("A");
        byte[] both = twoSheets(ROWS, "name='Two'", other);
        assertThat(Sheets.expectFault(ROSTER, both, null, "\"One\" or \"Two\"").parameter())
                .isEqualTo("sheet");
        assertThat(Stream.of("one", "Two", "2").map(sheet -> firstId(both, sheet)))
                .containsExactly("A", "B", "B");
        assertThatThrownBy(() -> firstId(both, "3")).hasMessageContaining("no sheet \"3\"");
    }

    @Test
    void aDamagedWorkbookIsRefusedOrReadRightly() {
        byte[] sound = Workbooks.of(ROWS);
        JsonNode expected = Sheets.read(ROSTER, sound, Sheets.NONE);
        int refused = 0;
        for (int at = 0; at < sound.length; at++) {
            byte[] flipped = sound.clone();
            flipped[at] = (byte) ~flipped[at];
            for (byte[] file : List.of(flipped, Arrays.copyOf(sound, at))) {
                try {
                    assertThat(Sheets.read(ROSTER, file, Sheets.NONE))
                            .as("byte %d", at)
                            .isEqualTo(expected);
                } catch (InvalidFileException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(sound.length);
    }

    private static byte[] twoSheets(String first, String attributes, String second) {
        Map<String, String> parts = Workbooks.parts(first);
        parts.put(
                Workbooks.BOOK,
                Workbooks.book("", "<sheet name='One' r:id='s1'/><sheet " + attributes + " r:id='s2'/>"));
        parts.put("xl/worksheets/sheet2.xml", Workbooks.sheet(second, ""));
        return Workbooks.zip(parts);
    }

    private static String firstId(byte[] file, String sheet) {
        return Sheets.read(ROSTER, file, new SheetOptions(List.of(), "x", null, null, sheet, null, Corrections.NONE))
                .at("/rows/0/id")
                .asString();
    }
}
