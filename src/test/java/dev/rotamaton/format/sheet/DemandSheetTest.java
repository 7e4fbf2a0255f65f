package dev.rotamaton.format.sheet;

import static dev.rotamaton.format.sheet.option.SheetKind.DEMAND;
import static dev.rotamaton.testing.Examples.json;
import static dev.rotamaton.testing.Sheets.csv;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Dated;
import dev.rotamaton.testing.Sheets;
import dev.rotamaton.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class DemandSheetTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "shift,Mon,Tue,Wed,Thu,Fri,Sat,Sun ; E,1,2,3,4,5,6,0 ; N,1-2,1-2,1-2,1-2,1-2,1-2,1-3",
                "Ward 3 ; ,Sun,Mon,Tue,Wed,Thu,Fri,Sat,Total ; E,,1,2.0,3,4,5,6,21 ; N,1 to 3,1–2,1..2,1 - 2,1-2,1-2,1-2 ; Total,1,2,3",
                "Schicht;Tag 1;Tag 2;Tag 3;Tag 4;Tag 5;Tag 6;Tag 7 ; E;1,0;2;3;4;5;6;- ; N;1-2;1-2;1-2;1-2;1-2;1-2;1 bis 3",
                "Ward 3 ; ,, ; Day,E,N,Remarks ; Sunday,0,1-3,quiet ; Monday,1,1-2 ; Tuesday,2,1-2 ; Wed,3,1-2 ; Thu,4,1-2 ; Fri,5,1-2 ; Sat,6,1-2",
                "N,E,shift ; 1-2,1,Mon ; 1-2,2,Tue ; 1-2,3,Wed ; 1-2,4,Thu ; 1-2,5,Fri ; 1-2,6,Sat ; 1-3,,Sun ; 7,21,Total"
            })
    void everyLayoutGivesTheSameEntries(String text) {
        JsonNode read = Sheets.read(DEMAND, text);

        assertThat(read).hasSize(1);
        assertThat(read.get("demand"))
                .containsExactlyInAnyOrder(
                        json("{'shift': 'E', 'count': [1, 2, 3, 4, 5, 6, 0]}"),
                        json("{'shift': 'N', 'min': 1, 'max': [2, 2, 2, 2, 2, 2, 3]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            2,2 § 'count': 2
            2+,at least 3 § 'min': [2, 3]
            >=1,≥ 1 § 'min': 1
            max 4,0-3 § 'max': [4, 3]
            any,* § 'min': 0
            2+,1 § 'min': [2, 1], 'max': [20000, 1]
            """)
    void aCellGivesItsBounds(String cells, String fields) {
        assertThat(Sheets.read(DEMAND, "shift,Day 1,Day 2 ; E," + cells))
                .isEqualTo(json("{'demand': [{'shift': 'E', " + fields + "}], 'period': 2}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Shift,Skill,2027-03-05,2027-03-01,Under weight,overWeight ; early,,3,2,10,1 ; ,senior,,1+,5,",
                "Date,Weekday,Early,e ; skill,,,senior ; under weight,,10,5 ; over weight,,1 ; 1 Mar 2027,Mon,2,1+ ; 5 Mar 2027,Fri,3"
            })
    void datesSkillsAndWeightsMakeEntriesThatAProblemTakes(String text) {
        JsonNode read = Sheets.read(DEMAND, csv(text), Sheets.shifts("e:Early"));

        assertThat(read).isEqualTo(json("""
                {'start': '2027-03-01', 'days': 5, 'demand': [
                  {'shift': 'e', 'dates': ['2027-03-01', '2027-03-05'], 'count': [2, 3], 'underWeight': 10, 'overWeight': 1},
                  {'shift': 'e', 'dates': ['2027-03-01', '2027-03-05'], 'skill': 'senior', 'min': [1, 0], 'underWeight': 5}]}"""));
        ObjectNode problem = Dated.problem("'employees': [{'id': 'A', 'skills': ['senior']}]")
                .setAll((ObjectNode) read);
        assertThat(Dated.check(problem, Dated.rows("xxxxe")).get("penalty").asInt())
                .isEqualTo(2 * 10 + 5 + 2 * 10);
    }

    @Test
    void assumptionsAreNoted() {
        assertThat(Sheets.notes(
                        DEMAND, "shift,skill,Day 1,Day 2,over weight ; E,,1, ; E,iv,1,1 ; N,,1+,1+,3 ; N,,2,2 ; L"))
                .contains("such as D2", "Write 1+", "weight in E4", "A4 and A5", "in A6 was skipped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            shift,Day 1 ; E,02-Apr § B2 § Write 2 to 4
            shift,Day 1 ; E,4-2 § B2 § not a number of people
            shift,Day 1 ; E,1.5 § B2 § not a number of people
            shift,Day 1 ; E,1.000 § B2 § not a number of people
            shift,Day 1 ; E,-1 § B2 § not a number of people
            shift,Day 1 ; ,1 § A2 § no shift
            shift,Day 1,weight ; E,1,0 § C2 § For a weight
            shift,skil,Day 1 ; E,iv,1 § B1 § Did you mean "skill"
            shift,Mon,Tue ; E,1,1 § B1 § whole weeks
            Day 1,Day 2 ; 1,1 § A1 § No column names the shifts
            day,E,Nights ; , ; Day 1,1,1 ; Day 2,1,many § C4 § not a number of people
            """)
    void aFaultNamesItsCell(String text, String cell, String advice) {
        Sheets.expectFault(DEMAND, csv(text), cell, advice);
    }

    @Test
    void aRangeThatExcelTurnedIntoADateIsRefused() {
        byte[] file = Workbooks.of(Workbooks.row("shift", "Day 1") + Workbooks.row("E", Workbooks.number(1, "46479")));

        assertThat(Sheets.expectFault(DEMAND, file, "B2", "turn a range such as 2-4")
                        .sheet())
                .isEqualTo("Plan");
    }
}
