package dev.rotamaton.format.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.export.ExportReader;
import dev.rotamaton.format.json.rule.Definitions;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.testing.Sheets;
import dev.rotamaton.testing.WithDuties;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.node.ObjectNode;

class DutyExportTest {
    private static final String SHOP = """
        'start': '2027-10-30', 'timeZone': 'Europe/London', 'activities': [{'id': 'till', 'name': '=Till'}],
        'shifts': [{'id': 'S', 'starts': [{'earliest': '06:00', 'latest': '23:00'}], 'minMinutes': 120, 'maxMinutes': 600,
                    'breaks': [{'minutes': 60, 'maxMinutes': 180, 'ifOverMinutes': 240}]}, {'id': 'e', 'start': '06:00', 'end': '14:00'}],
        'cover': [{'activity': 'till', 'dates': '2027-10-30', 'fromTime': '23:00', 'toTime': '03:00', 'min': 1, 'underWeight': 1}]""";

    /** The first duty runs through the hour that the clock repeats. */
    private final ObjectNode body = WithDuties.body(SHOP, "S 23:00 till:4 | S 09:00 till:2 break:3 till:2, e | x");

    @Test
    void aCsvCellHoldsTheWholeDuty() {
        assertThat(Exported.text(body, FileFormat.CSV).lines().skip(1))
                .containsExactly(
                        "A,S 23:00-02:00 (till 240),\"S 09:00-16:00 (till 120, break 180, till 120)\"", "B,e,x");
        assertThat(Exported.text(WithDuties.body("", "S 08:00 4"), FileFormat.CSV))
                .endsWith("A,S 08:00-12:00 (work 240)\r\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void dutiesImportBack(FileFormat format) {
        for (ObjectNode roster : List.of(
                body,
                WithDuties.body(
                        "'start': '2027-10-30', 'timeZone': 'Europe/London'", "S 23:00 4 | e, S 08:00 4 | x"))) {
            byte[] file = format.write(
                    ExportReader.export(roster, format, Definitions.NONE, Limits.DEFAULT), Budget.standard());
            assertThat(Sheets.read(SheetKind.ROSTER, file, Sheets.NONE).get("rows"))
                    .isEqualTo(roster.get("rows"));
        }
    }

    @Test
    void aCalendarHasRealTimesAndAnEventForEachPieceOfASplitShift() {
        List<String> lines =
                Exported.text(body.put("row", "A"), FileFormat.ICS).lines().toList();
        assertThat(lines)
                .filteredOn(line -> line.matches("DT(START|END).*"))
                .containsExactly(
                        "DTSTART:20271030T220000Z",
                        "DTEND:20271031T020000Z",
                        "DTSTART:20271031T090000Z",
                        "DTEND:20271031T110000Z",
                        "DTSTART:20271031T140000Z",
                        "DTEND:20271031T160000Z");
        assertThat(lines).filteredOn(line -> line.startsWith("UID")).hasSize(3).doesNotHaveDuplicates();
        assertThat(lines).contains("DESCRIPTION:Roster - A\\n14:00 =Till");
    }

    @Test
    void aWorkbookHasTimesDutiesAndCurves(@TempDir Path folder) throws Exception {
        Xlsx book = new Xlsx(body, folder);
        assertThat(book.row(1, 2)).startsWith("A", "S 23:00-02:00", "S 09:00-16:00", "#8");
        assertThat(book.row(2, 2)).endsWith("B", "e", "06:00", "14:00", "#8", "", "B", "");
        assertThat(book.row(2, 4))
                .containsSequence("A", "S", "09:00", "16:00", "#4", "09:00 =Till · 11:00 Break · 14:00 =Till");
        assertThat(book.row(3, 1)).endsWith("Staff", "23:00", "00:00", "01:00", "02:00");
        assertThat(book.row(3, 2)).endsWith("People on =Till", "Needed", "1+", "1+", "1+");
        assertThat(List.of(book.value(3, "F5"), book.value(3, "G5"))).containsExactly("#1", "#0");
        assertThat(book.fill(3, "G5")).endsWith(Styles.PINK);
        assertThat(book.value(4, "A1")).startsWith("1 h of cover");
    }
}
