package dev.rotamaton.page;

import dev.rotamaton.testing.Examples;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A roster with duties is drawn by the hour, and judged again when a shift or a break is moved. */
class DayBarsTest extends PageTest {
    private static final String REQUEST = """
            {'solver': {'timeLimitSeconds': 20},
             'problem': {'type': 'dated', 'start': '2027-03-01', 'days': 2, 'slotMinutes': 60,
              'shifts': [{'id': 'S', 'starts': [{'earliest': '08:00', 'latest': '12:00'}], 'minMinutes': 420, 'maxMinutes': 420,
                          'breaks': [{'minutes': 60, 'minWorkBefore': 180, 'maxWorkBefore': 180}]}],
              'employees': [{'id': 'A'}],
              'cover': [{'fromTime': '08:00', 'everyMinutes': 60, 'min': [1, 1, 1, 0, 1, 1, 1, 0]}]}}""";

    @Test
    void movingAShiftOrABreakShowsWhatThatBreaks() {
        show(Examples.json(REQUEST).toString());
        browser.find(".slot");
        browser.sees(".grid .cell", "08:00");

        browser.drag(browser.find(".pause"), browser.find(".slot:nth-child(6)"));
        browser.sees(".workbench", "5 h of work before a break");

        browser.click("Undo");
        browser.find(".bar:not(.broken)").sendKeys(Keys.ARROW_RIGHT);
        browser.sees(".workbench", "from 08:00 to 09:00, 1 person is missing");
        browser.find(".slot.under:first-child");
        browser.sees(".grid .cell", "09:00");

        browser.reload();
        browser.sees(".grid .cell.changed", "09:00\n16:00");
    }
}
