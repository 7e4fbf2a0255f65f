package dev.rotamaton.format.sheet;

import static dev.rotamaton.format.sheet.option.SheetKind.ROSTER;
import static dev.rotamaton.format.sheet.option.SheetKind.STAFF;
import static dev.rotamaton.testing.Examples.json;
import static dev.rotamaton.testing.Sheets.csv;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.sheet.date.DateOrder;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.table.FileFault;
import dev.rotamaton.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-0#",
                "#.3.2027",
                "0#.03.27",
                "#. 3. 2027",
                "0#/03/27",
                "3/#/2027",
                "0#-03-2027",
                "# Mar 2027",
                "#-Mar-27",
                "March #, 2027",
                "#th of March 2027",
                "2027/03/0#",
                "#. März 2027",
                "# mars 2027",
                "# de marzo de 2027",
                "# mrt. 2027",
                "2027-03-0# 00:00:00",
                "2027-03-0#T00:00:00.000Z",
                "3/#/2027 12:00:00 AM",
                "0#.03.2027 00:00",
                "２０２７-03-0#"
            })
    void aHeaderTakesLocalSpellings(String form) {
        String text = "id;" + form.replace('#', '4') + ";" + form.replace('#', '5') + " ; A;E;N";

        assertThat(Sheets.read(ROSTER, text).path("start").asString()).isEqualTo("2027-03-04");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,Fri 31 Dec,Sat 1 Jan",
                "id,31/12,1/1",
                "id,Dec 31 (Fri),Jan 1 (Sat)",
                ",Fr,Sa ; id,31.12.,1.1."
            })
    void datesWithoutAYearAskForItAndRunIntoTheNext(String header) {
        byte[] file = csv(header + " ; A,E,N");

        assertThat(Sheets.faults(ROSTER, file, Sheets.NONE))
                .extracting(FileFault::parameter)
                .containsExactly("year");
        assertThat(Sheets.read(ROSTER, file, Sheets.dates(null, 2027)))
                .isEqualTo(json("{'rows': [{'id': 'A', 'days': ['E', 'N']}], 'start': '2027-12-31', 'days': 2}"));
    }

    @Test
    void anAmbiguousDateNamesItsCellAndTheOption() {
        byte[] file = csv("id,leave ; A,05/05/2027 ; B,03/04/2027 ; C,04/05/2027");

        assertThat(Sheets.expectFault(STAFF, file, "B3", "3 April or 4 March. Set 'dateOrder'")
                        .parameter())
                .isEqualTo("dateOrder");
        assertThat(secondLeave(file, Sheets.dates(DateOrder.DMY, null))).isEqualTo("2027-04-03");
        assertThat(secondLeave(file, Sheets.dates(DateOrder.MDY, null))).isEqualTo("2027-03-04");
        Sheets.expectFault(ROSTER, csv("id,03/04/2027 ; A,E"), "B1", "'dateOrder'");
        assertThat(Sheets.faults(STAFF, csv("id,leave ; A,03/04"), Sheets.NONE))
                .extracting(FileFault::parameter)
                .containsExactly("year", "dateOrder");
    }

    @ParameterizedTest
    @CsvSource({"25/03/2027, 2027-04-03", "03/25/2027, 2027-03-04", "Mon 03/01/2027, 2027-03-04"})
    void anyDateOfTheFileMayProveTheOrder(String proof, String expected) {
        assertThat(secondLeave(csv("id,leave ; A ; B,03/04/2027 ; C," + proof), Sheets.NONE))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            25/03/2027 ; B,03/25/2027 § B3 § read day first as B2 shows
            2027-02-29 § B2 § does not exist
            Tue 1 Mar 2027 § B2 § 2027-03-01 is a Monday
            1 Mar 1927 § B2 § before 1970
            2027-03-12 to 2027-03-08 § B2 § before it begins
            2027-03-01 14:00 § B2 § is not a day
            46447 § B2 § Format the cell as a date
            March § B2 § is not a day
            """)
    void aWrongDateIsRefused(String leave, String cell, String advice) {
        Sheets.expectFault(STAFF, csv("id,leave ; A," + leave), cell, advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-08 to 2027-03-13", "2027-03-08-2027-03-13", "2027-03-08..2027-03-13", "8–13 March 2027",
                        "8.-13.3.2027",
                "8.3.-13.3.2027", "vom 8.3.2027 bis 13.3.2027", "3/8/27 - 3/13/27", "March 8-13, 2027",
                        "8-Mar-27 - 13-Mar-27",
                "Monday, March 8, 2027 – Saturday, March 13, 2027", "8 Mar 2027 until 13 Mar"
            })
    void rangesTakeLocalSpellings(String range) {
        assertThat(Sheets.read(STAFF, "id;leave ; A;" + range).at("/employees/0/leave"))
                .isEqualTo(json("[{'from': '2027-03-08', 'to': '2027-03-13'}]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"28 Dec - 3 Jan 2028", "28 Dec 2027 - 3 Jan"})
    void aRangeRunsIntoTheNewYear(String range) {
        assertThat(Sheets.read(STAFF, "id,leave ; A," + range).at("/employees/0/leave"))
                .isEqualTo(json("[{'from': '2027-12-28', 'to': '2028-01-03'}]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "March 1, 2027, March 4, 2027",
                "2027-03-04 2027-03-01",
                "1.3.27;4.3.27",
                "Mon, 1 Mar 27 and 4 Mar 27"
            })
    void listsAreSplitBetweenTheirDates(String list) {
        assertThat(Sheets.read(STAFF, "id,leave ; A,\"" + list + "\"").at("/employees/0/leave"))
                .isEqualTo(json("[{'dates': ['2027-03-01', '2027-03-04']}]"));
    }

    private static String secondLeave(byte[] file, SheetOptions options) {
        return Sheets.read(STAFF, file, options)
                .at("/employees/1/leave/0/dates/0")
                .asString();
    }
}
