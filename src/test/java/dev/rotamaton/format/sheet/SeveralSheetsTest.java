package dev.rotamaton.format.sheet;

import static dev.rotamaton.format.sheet.option.SheetKind.ROSTER;
import static dev.rotamaton.testing.Examples.json;
import static dev.rotamaton.testing.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.testing.Sheets;
import dev.rotamaton.testing.Workbooks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SeveralSheetsTest {
    private static final String PLAN = row("Name", "2027-03-01", "2027-03-02", "2027-03-03") + row("P1", "F", "U", "R");

    @Test
    void sheetsThatAreNamedAfterDaysAreThoseDays() {
        byte[] file = book(
                "2027-03-01", row("Name", "Shift") + row("P1", "E") + row("P2", "L"),
                "2027-03-02", row("Name", "Shift") + row("P2", "N"));

        assertThat(Sheets.read(ROSTER, file, Sheets.NONE))
                .isEqualTo(
                        json(
                                "{'rows': [{'id': 'P1', 'days': ['E', 'x']}, {'id': 'P2', 'days': ['L', 'N']}], 'start': '2027-03-01', 'days': 2}"));
    }

    @Test
    void sheetsThatNameNobodyAreThoseOfThePeopleTheyAreNamedAfter() {
        String days = row("Date", "Shift") + row("2027-03-01", "E");
        byte[] file = book("P1", days + row("2027-03-02", "L"), "P2", days + row("2027-03-02", "N"));
        SheetOptions all = new SheetOptions(List.of(), "x", null, null, "*", null, Corrections.NONE);

        assertThat(Sheets.read(ROSTER, file, all).get("rows"))
                .isEqualTo(json("[{'id': 'P1', 'days': ['E', 'L']}, {'id': 'P2', 'days': ['E', 'N']}]"));
    }

    @Test
    void anotherSheetMayExplainTheCodes() {
        JsonNode read =
                Sheets.read(ROSTER, book("Codes", row("U", "Urlaub") + row("R", "frei"), "Plan", PLAN), Sheets.NONE);

        assertThat(read.at("/rows/0/days")).isEqualTo(json("['F', 'x', 'x']"));
        assertThat(read.get("leave")).isEqualTo(json("[{'employee': 'P1', 'dates': ['2027-03-02']}]"));
    }

    @Test
    void theDaysOnWhichPeopleWereTakenOnAreNoRoster() {
        String hired = row("Name", "Hired")
                + row("P1", "2009-03-04")
                + row("P2", "2011-04-04")
                + row("P3", "2015-05-04")
                + row("P4", "2020-06-04");

        assertThat(Sheets.read(ROSTER, book("People", hired, "Plan", PLAN), Sheets.NONE)
                        .get("rows"))
                .isEqualTo(json("[{'id': 'P1', 'days': ['F', 'U', 'R']}]"));
    }

    @Test
    void aWorkbookWithLeaveAndNoShiftsMayHaveThemInColours() {
        byte[] file = Workbooks.of(row("Name", "2027-03-01", "2027-03-02") + row("P1", "", "holiday"));

        Sheets.expectFault(ROSTER, file, "B1", "colours are not read");
    }

    @Test
    void soMayATitledWorkbookWithNoCodesAtAll() {
        byte[] file = Workbooks.of(row("Pool") + row("Name", "2027-03-01", "2027-03-02") + row("P1") + row("P2"));

        Sheets.expectFault(ROSTER, file, "B2", "colours are not read");
    }

    @Test
    void countsThatWereNeverCalculatedAreSkipped() {
        String formula = "<c><f>COUNTIF(B2:B3,A4)</f></c>";
        byte[] file = Workbooks.of(row("Name", "2027-03-01", "2027-03-02")
                + row("P1", "E", "L")
                + row("P2", "L", "E")
                + row("E").replace("</row>", formula + formula + "</row>"));

        assertThat(Sheets.read(ROSTER, file, Sheets.NONE).get("rows"))
                .isEqualTo(json("[{'id': 'P1', 'days': ['E', 'L']}, {'id': 'P2', 'days': ['L', 'E']}]"));
    }

    private static byte[] book(String first, String firstRows, String second, String secondRows) {
        Map<String, String> parts = Workbooks.parts(firstRows);
        parts.put(
                Workbooks.BOOK,
                Workbooks.book("", "<sheet name='" + first + "' r:id='s1'/><sheet name='" + second + "' r:id='s2'/>"));
        parts.put("xl/worksheets/sheet2.xml", Workbooks.sheet(secondRows, ""));
        return Workbooks.zip(parts);
    }
}
