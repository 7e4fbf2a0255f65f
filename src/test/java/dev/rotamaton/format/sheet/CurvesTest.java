package dev.rotamaton.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.Sheets;
import dev.rotamaton.testing.WithDuties;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CurvesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Shift demand ; Time,Mon,Tue,Sat,Total ; 08:00,1,1,,2 ; 09:00,2-4,2-4,2,9 ; 10:00,2,2,3,7 \
          | {weekdays:[MON,TUE],fromTime:08:00,everyMinutes:60,min:[1,2,2],max:[1,4,2]},{weekdays:[SAT],fromTime:08:00,everyMinutes:60,count:[0,2,3]}
        Day,Task,08:00-09:00,09:00-10:00,10:00-12:00 ; 2027-03-01,till,1,2,3 ; ,floor,1,1,1 ; 2027-03-02,till,1,2,3 \
          | {dates:[2027-03-01,2027-03-02],activity:till,fromTime:08:00,everyMinutes:60,count:[1,2,3,3]},{dates:[2027-03-01],activity:floor,fromTime:08:00,toTime:12:00,count:1}
        ,M,T,W,T,F,S,S ; 11:00,1,1,1,1,1,2,2 ; 12:00,2,2,2,2,2,2,2 ; 1:00,1,1,1,1,1,2,2 \
          | {weekdays:[MON,TUE,WED,THU,FRI],fromTime:11:00,everyMinutes:60,count:[1,2,1]},{weekdays:[SAT,SUN],fromTime:11:00,toTime:14:00,count:2}
        ,Sat-Sun, ; Hour,bar,door ; 22,1,2 ; 23,1,2 ; 0,3,2 \
          | {weekdays:[SAT,SUN],activity:bar,fromTime:22:00,everyMinutes:60,count:[1,1,3]},{weekdays:[SAT,SUN],activity:door,fromTime:22:00,toTime:01:00,count:2}
        from,to,skill,min,weight ; 08:00,09:00,,1,5 ; 09:00,10:00,,2,5 ; 10:00,10:30,senior,1, \
          | {fromTime:08:00,everyMinutes:60,min:[1,2],underWeight:5},{skill:senior,fromTime:10:00,toTime:10:30,min:1}
        interval,agents ; 2027-03-01 23:00,3 ; 2027-03-01 23:30,2 ; 2027-03-02 00:00,1 \
          | {dates:[2027-03-01],fromTime:23:00,everyMinutes:30,count:[3,2]},{dates:[2027-03-02],fromTime:00:00,toTime:00:30,count:1}
        """)
    void timesDownOrAcrossGiveCover(String csv, String cover) {
        assertThat(Sheets.read(SheetKind.DEMAND, csv).toString().replace("\"", ""))
                .isEqualTo("{demand:[],cover:[" + cover + "]}");
    }

    @Test
    void shiftsThatAreNamedByTheirTimesStayDemand() {
        String week = ",1,1,1,1,1,1,1";
        for (String csv : List.of(
                ",Mon,Tue,Wed,Thu,Fri,Sat,Sun ; 7-15" + week + " ; 15-23" + week + " ; 23-7" + week,
                "shift,Mon,Tue,Wed,Thu,Fri,Sat,Sun ; 07:00" + week + " ; 08:00" + week + " ; 09:00" + week)) {
            assertThat(Sheets.read(SheetKind.DEMAND, csv).get("demand")).hasSize(3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Time,Mon,Tue,Wensday ; 8:00,1,1,1 ; 9:00,1,2,1 ; 10:00,1,1,1      | D1 | is not a day
        Time,Mon ; 8:00,1 ; 9:00,1 ; 9.3o,1 ; 10:00,1                      | A4 | Write a time of day
        Time,Mon ; 8:00,1 ; 9:00,1.5 ; 10:00,1                             | B3 | is not a number of people
        Time,Mon ; 8:00,1 ; 9:00,1 ; 10:00,1 ; 8:00,2                      | B5 | same day and time as B2
        """)
    void whatWouldBeLostIsAFault(String csv, String cell, String advice) {
        Sheets.expectFault(SheetKind.DEMAND, Sheets.csv(csv), cell, advice);
    }

    @Test
    void eachSheetIsForWhatItIsNamedAfterAndTheCoverFitsAProblem() throws IOException {
        var file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", null)) {
            for (String name : List.of("till", "floor")) {
                Worksheet sheet = book.newWorksheet(name);
                for (int hour = 0; hour < 3; hour++) {
                    sheet.value(hour, 0, (8 + hour) / 24.0);
                    sheet.style(hour, 0).format("hh:mm").set();
                    sheet.value(hour, 1, hour + 1);
                }
            }
        }
        ObjectNode body = WithDuties.body("'activities': [{'id': 'till'}, {'id': 'floor'}]", "S 08:00 till:3");
        body.withObjectProperty("problem")
                .set(
                        "cover",
                        Sheets.read(SheetKind.DEMAND, file.toByteArray(), Sheets.NONE)
                                .get("cover"));

        JsonNode curves = WithDuties.check(body).get("curves");

        assertThat(curves.findValuesAsString("activity")).containsExactly("till", "floor");
        assertThat(curves.findValues("min")).containsOnly(Examples.json("[1, 2, 3]"));
    }
}
