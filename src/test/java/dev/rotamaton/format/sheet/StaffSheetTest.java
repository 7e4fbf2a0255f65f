package dev.rotamaton.format.sheet;

import static dev.rotamaton.format.sheet.option.SheetKind.STAFF;
import static dev.rotamaton.testing.Examples.json;
import static dev.rotamaton.testing.Sheets.csv;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.table.FileFault;
import dev.rotamaton.testing.Dated;
import dev.rotamaton.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class StaffSheetTest {
    private static final JsonNode CLEAN = json("""
            {'employees': [
               {'id': 'A', 'name': 'Nurse 1', 'contract': 'part', 'share': 0.6, 'skills': ['senior', 'iv'],
                'leave': [{'from': '2027-03-02', 'to': '2027-03-03', 'paidMinutes': 450}]},
               {'id': 'B', 'contract': 'part', 'skills': ['iv'], 'unavailable': [{'weekdays': ['SAT', 'SUN']}]}],
             'requests': [
               {'employee': 'A', 'dates': ['2027-03-06'], 'want': 'x', 'weight': 5},
               {'employee': 'B', 'weekdays': ['MON', 'TUE'], 'avoid': ['l', 'n']}],
             'contracts': [{'id': 'part'}]}""");

    @ParameterizedTest
    @ValueSource(strings = {"""
            id,name,contract,share,skills,leave,paid hours,unavailable,time off,want,avoid,on,weight
            A,Nurse 1,part,0.6,senior; iv,2027-03-02 to 2027-03-03,7.5,,2027-03-06,,,,5
            B,,part,,iv,,,Sat; Sun,,,l; n,Mon; Tue,
            """, """
            Staff list, March
            Staff ID;Name;Contract;FTE;Skill;Leave from;Leave to;Paid hours (a day);Unavailable;Wish;Wish dates;Weight;Notes
            A;Nurse\u00A01;part;0,6;senior;2.3.2027;3.3.2027;7,5;;;;;new
            ;;;60 %;iv;;;;;off;6 Mar 2027;5,0
            B;;Part;;IV;;;;weekends
            a;nurse 1
            B;;;;;;;;;no l, n;Monday-Tuesday
            """})
    void aPersonMayTakeOneLineOrSeveral(String text) {
        assertThat(Sheets.read(STAFF, text).toString()).isEqualTo(CLEAN.toString());
    }

    @Test
    void aDatedProblemTakesTheAnswerAsItIs() {
        ObjectNode problem = Dated.problem("").setAll((ObjectNode) CLEAN);

        JsonNode check = Dated.check(problem, Dated.rows("xxxxxex", "nxxxxxx"));

        assertThat(check.get("valid").asBoolean()).isTrue();
        assertThat(check.get("penalty").asInt()).isEqualTo(5 + 1);
    }

    @Test
    void aListOfNamesIsEnough() {
        assertThat(Sheets.read(STAFF, "Name ; Nurse 1 ; Nurse 2").findValuesAsString("id"))
                .containsExactly("Nurse 1", "Nurse 2");
    }

    @Test
    void whatIsSkippedOrAssumedIsNoted() {
        assertThat(Sheets.notes(STAFF, "id,phone,share,paid hours,weight ; A,123,80,8,3 ; a"))
                .contains("phone", "Write 60%", "paid time in D2", "weight in E2", "first in A3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            id,laeve ; A,2027-03-01 § B1 § Did you mean "leave"
            id,leave,holiday ; A § C1 § two columns for leave
            id,name ; A,Nurse 1 ; A,Nurse 2 § A3 § An earlier line
            id,name ; A,Nurse 1 ; ,Nurse 2 § A3 § no id
            id,name ; A,One,Nurse § C2 § no heading
            id,share ; A,0 § B2 § not a share
            id,leave,paid hours ; A,2027-03-01,37.5 § C2 § one day of leave
            id,want,on ; A,e, § B2 § A wish needs
            id,want,on ; A,,Mon § C2 § A wish needs
            id,share,to ; A,1,2027-03-02 § C1 § "leave from"
            id,leave from,leave to ; A,2027-03-01, § C2 § Give one date
            """)
    void aFaultNamesItsCell(String text, String cell, String advice) {
        Sheets.expectFault(STAFF, csv(text), cell, advice);
    }

    @Test
    void allFaultsComeAtOnce() {
        byte[] file = csv("id,share,leave,avoid,on ; A,half,soon,q,Mon ; B,1,31 Apr 2027");

        assertThat(Sheets.faults(STAFF, file, Sheets.shifts("e")))
                .extracting(FileFault::cell)
                .containsExactlyInAnyOrder("B2", "C2", "D2", "C3");
    }
}
