package dev.rotamaton.format.sheet;

import static dev.rotamaton.format.sheet.option.SheetKind.ROSTER;
import static dev.rotamaton.testing.Examples.json;
import static dev.rotamaton.testing.Sheets.csv;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.table.FileFault;
import dev.rotamaton.testing.Dated;
import dev.rotamaton.testing.Sheets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RosterSheetTest {
    private static final JsonNode CLEAN =
            json("{'rows': [{'id': 'A', 'days': ['E', 'E', 'x']}, {'id': 'B', 'days': ['x', 'N', 'x']}], 'days': 3}");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,Mon,Tue,Wed ; A,E,E,x ; B,x,N,x",
                "ID,MONDAY,tues.,Wednesday ; A,E,e,X ; B,,N",
                "Ward 3, week 9 ; ,,, ; ,Employee,,Mon,Tue,Wed,, ; ,A,,E,E ; ,,,, ; ,B,,,N,,,",
                "Mitarbeiter;Mo;Di;Mi ; A;E;E; ; B;;N;",
                "agent\tlu\tma\tme ; A\tE\tE\t ; B\t\tN",
                " id , Day 1 ,day2,\u00A0Day 3 ; A\u00A0, \"E\" ,Ｅ ,\u200B ; \u200BB,x,N,x",
                ",Mon,Tue,Wed,Hours,Remarks ; A,E,E,,16,fine ; B,,N,,8 ; Total,1,2,0,24",
                "id,1,2,3 ; A,E,E ; id,1,2,3 ; B,,N ; # printed on Friday ; -----",
                "Wed,Tue,Mon,id ; x,E,E,A ; x,N,x,B"
            })
    void messyTablesGiveTheCleanRows(String text) {
        assertThat(Sheets.read(ROSTER, text)).isEqualTo(CLEAN);
    }

    @Test
    void whatIsSkippedOrAssumedIsNoted() {
        assertThat(Sheets.notes(ROSTER, "Ward 3 ; Who,Mon,Tue,Grade,,Key ; A,E,e,5,,E=Early ; B ; Total,1,1"))
                .contains("Ward 3", "Who", "Grade", "Key", "first in C3", "in A4 is blank", "totals");
        assertThat(Sheets.notes(ROSTER, "id,Mon,Tue ; A,E,")).isEmpty();
    }

    @Test
    void withShiftsACellMatchesAnIdOrANameInAnyCase() {
        SheetOptions shifts = Sheets.shifts("d:Day", "D:Double", "n:Night", "2");

        assertThat(Sheets.read(ROSTER, csv("id,1,2,3,4,5,6,7 ; A,d,D,NIGHT,N,Off,-,2.0"), shifts)
                        .at("/rows/0/days"))
                .isEqualTo(json("['d', 'D', 'n', 'n', 'x', 'x', '2']"));
        assertThat(Sheets.faults(ROSTER, csv("id,Mon,Tue ; A,d,nn ; B,AL,n"), shifts))
                .extracting(FileFault::cell)
                .containsExactly("C2", "B3");
    }

    @Test
    void anExportKeepsLetterCaseUnlessTheShiftsAreGiven() {
        byte[] edited = csv("\uFEFFid,Day 1,Day 2\r\nA,E,e\r\n");

        JsonNode plain = Sheets.answer(ROSTER, edited, Sheets.NONE);

        assertThat(plain.at("/rows/0/days")).isEqualTo(json("['E', 'e']"));
        assertThat(plain.at("/notes/0").asString()).contains("'shifts'");
        assertThat(Sheets.read(ROSTER, edited, Sheets.shifts("E")).at("/rows/0/days"))
                .isEqualTo(json("['E', 'E']"));
    }

    @Test
    void namesAreKeptAndStandInForIds() {
        assertThat(Sheets.read(ROSTER, "Surname,id,First name,Mon ; One,7.0,Nurse,E")
                        .get("names"))
                .isEqualTo(json("{'7': 'Nurse One'}"));
        assertThat(Sheets.read(ROSTER, "Name,Mon ; Nurse 1,E").at("/rows/0/id").asString())
                .isEqualTo("Nurse 1");
        assertThat(Sheets.read(ROSTER, "Mon,Tue ; E,E ; N,N").findValuesAsString("id"))
                .containsExactly("1", "2");
    }

    @Test
    void aRotationThatBeginsOnSundayKeepsItsCycleAndPeopleKeepTheirRows() {
        String table = ",Sun,Mon,Tue,Wed,Thu,Fri,Sat ; A,a,b,c,d,e,f,g ; B,h,i,j,k,l,m,n";

        assertThat(Sheets.read(ROSTER, "Week" + table).get("rows")).isEqualTo(Dated.rows("bcdefgh", "ijklmna"));
        assertThat(Sheets.read(ROSTER, "id" + table).get("rows")).isEqualTo(Dated.rows("abcdefg", "hijklmn"));
        assertThat(Sheets.notes(ROSTER, "id" + table)).contains("kept in that order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            id,Mon,Tue ; A,E,E ; A,N,N § A3 § has a row already, in A2
            id,Mon,Tue ; ,E,E § A2 § no id
            id,Mon,Tue ; A,E,E,E § D2 § no heading
            id,Mon,Wed ; A,E,E § C1 § 2 days after
            id,Mon,Tue,Tue ; A,E,E,E § D1 § same day as C1
            id,Mon,Tue,Wensday ; A,E,E,E § D1 § is not a day
            id,Mon,2027-03-02 ; A,E,E § B1 § is not a day
            id,Mon,Tue,46449 ; A,E,E,E § D1 § is not a day
            id,Mon,Tue ; A,E,#REF! § C2 § Mend the formula
            id,46447,46448 ; A,E,E § B1 § Format the cell as a date
            id,Mon,Tue § A1 § Nothing follows
            A,E,E ; B,N,N § A1 § No header
            """)
    void aFaultNamesItsCell(String text, String cell, String advice) {
        Sheets.expectFault(ROSTER, csv(text), cell, advice);
    }

    @Test
    void faultsAreCapped() {
        byte[] file = csv("id,Mon" + "\n,E".repeat(1000));

        assertThat(Sheets.faults(ROSTER, file, Sheets.NONE)).hasSize(200);
    }

    @Test
    void aLegendBelowTheRowsIsSkippedWithANote() {
        String roster = "id,Mon,Tue ; A,d,n ; B,n,d ; , ; ";

        for (String legend : List.of("Key: d is Day", "Legend ; d,Day,06:00 ; N,Night", "d = Day,n = Night")) {
            assertThat(Sheets.read(ROSTER, csv(roster + legend), Sheets.shifts("d", "n"))
                            .findValuesAsString("id"))
                    .containsExactly("A", "B");
            assertThat(Sheets.notes(ROSTER, roster + legend)).contains("part of a legend");
        }
    }

    @Test
    void rowsAfterAnEmptyOneAreNoLegendThoughTheirIdsLookLikeOne() {
        for (String row : List.of("Key,d,n", "d,n,d", "d", "C,e,e")) {
            assertThat(Sheets.read(ROSTER, csv("id,Mon,Tue ; A,d,n ; , ; " + row), Sheets.shifts("d", "e", "n"))
                            .get("rows"))
                    .hasSize(2);
        }
    }

    @Test
    void aListMayGoThroughManyDatesBeforeItRepeatsOne() {
        StringBuilder csv = new StringBuilder("day,section,assignee,flag,other flag");
        for (int line = 0; line < 120; line++) {
            csv.append("\n%s,%s,0,0"
                    .formatted(
                            LocalDate.of(2027, 3, 1).plusDays(line % 60),
                            (line < 60 ? "night,N" : "day,D") + line % 3));
        }
        assertThat(Sheets.read(ROSTER, csv.toString()).findValuesAsString("id"))
                .containsExactly("N0", "N1", "N2", "D0", "D1", "D2");
    }
}
