package dev.rotamaton.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The grid draws only what is in view, so it is held against the whole roster and the service's own figures. */
class GridTest extends PageTest {
    private static final int PEOPLE = 150;
    private static final int DAYS = 364;
    private static final LocalDate START = LocalDate.of(2027, 1, 6);
    private static final List<String> SYMBOLS = List.of("E", "N", "x");

    private final Random random = new Random(7);
    private final ObjectNode check = (ObjectNode) Examples.json("""
            {'problem': {'type': 'dated', 'start': '2027-01-06', 'days': 364,
              'shifts': [{'id': 'E', 'start': '06:00', 'end': '14:00'}, {'id': 'N', 'start': '22:00', 'end': '06:00'}],
              'demand': [{'shift': 'E', 'min': [50, 45, 55, 50, 40, 60, 50]}, {'shift': 'N', 'skill': 'iv', 'min': 17},
                         {'shift': 'E', 'dates': ['2027-01-07', '2027-01-09'], 'min': [0, 149]}]}}""");

    private void openRandomRoster() throws IOException {
        for (int person = 0; person < PEOPLE; person++) {
            ObjectNode employee =
                    check.withArray("/problem/employees").addObject().put("id", "P" + person);
            if (person % 3 == 0) {
                employee.putArray("skills").add("iv");
            }
            ArrayNode days =
                    check.withArray("rows").addObject().put("id", "P" + person).putArray("days");
            random.ints(DAYS, 0, SYMBOLS.size()).forEach(symbol -> days.add(SYMBOLS.get(symbol)));
        }
        browser.open(service, "");
        browser.upload(Files.writeString(folder.resolve("year.json"), check.toString()));
        browser.find("#cell-0-0");
    }

    @Test
    void whereverItIsScrolledItShowsTheRosterItsTotalsAndItsGaps() throws IOException {
        openRandomRoster();
        JsonNode verdict =
                service.post("/api/v1/checks", check.toString()).expect(200).json();
        Set<String> gaps = verdict.get("gaps")
                .valueStream()
                .map(gap -> gap.get("shift").asString()
                        + ChronoUnit.DAYS.between(
                                START, LocalDate.parse(gap.get("date").asString())))
                .collect(Collectors.toSet());
        for (int step = 0; step < 8; step++) {
            int row = step == 0 ? 0 : random.nextInt(PEOPLE);
            int day = step == 0 ? 0 : random.nextInt(DAYS);
            browser.run(
                    "const size = document.querySelector('.grid .cell').getBoundingClientRect();"
                            + "document.querySelector('.grid').scrollTo(arguments[1] * size.width, arguments[0] * size.height)",
                    row,
                    day);
            browser.find("#cell-" + row + "-" + day);

            List<String> cells = browser.strings(
                    "return [...document.querySelectorAll('.grid .cell')].map(c => c.id + '-' + c.textContent)");
            assertThat(cells).hasSizeBetween(100, PEOPLE * DAYS / 10).allSatisfy(cell -> {
                String[] parts = cell.split("-", -1);
                assertThat(check.at("/rows/" + parts[1] + "/days/" + parts[2]).asString())
                        .as(cell)
                        .isEqualTo(parts[3]);
            });
            assertThat(browser.texts("[aria-rowindex='" + (row + 2) + "'] .totals > :nth-child(2)"))
                    .containsExactly(
                            verdict.at("/metrics/rows/" + row + "/nights").asString());
            assertThat(
                            browser.strings(
                                    "return [...document.querySelectorAll('.grid-cover .line:not(:nth-child(2)) .day')]"
                                            + ".map(c => [c.title[0] + (c.ariaColIndex - 2), c.classList.contains('under')].join())"))
                    .isNotEmpty()
                    .allSatisfy(cover -> assertThat(cover).endsWith("," + gaps.contains(cover.split(",", -1)[0])));
        }
    }

    @Test
    void theKeysReachAndChangeTheFarthestCell() throws IOException {
        openRandomRoster();
        browser.find(".grid").sendKeys(Keys.chord(Keys.CONTROL, Keys.END));
        browser.sees(".account", "P149, Tuesday");
        assertThat(browser.run("const box = document.querySelector('.selected').getBoundingClientRect();"
                        + "document.querySelector('.grid').scrollIntoView();"
                        + "const moved = document.querySelector('.selected').getBoundingClientRect();"
                        + "return document.elementFromPoint(moved.x + box.width / 2, moved.y + box.height / 2).id"))
                .isEqualTo("cell-149-363");

        browser.press(Keys.chord(Keys.SHIFT, Keys.LEFT, Keys.UP), "n", " ");
        assertThat(browser.texts(".grid .selected.pinned")).containsExactly("N", "N", "N", "N");
        browser.press(Keys.chord(Keys.CONTROL, "z"), Keys.chord(Keys.CONTROL, "z"));
        assertThat(browser.texts(".grid :is(.pinned, .changed)")).isEmpty();
    }

    @Test
    void theCoverShowsNoCountsFromAChangeUntilItsCheck() throws IOException {
        openRandomRoster();
        browser.find("#cell-0-0").click();

        // In one script, so that the answer cannot come in between.
        assertThat(browser.strings(
                        "document.querySelector('.grid').dispatchEvent(new KeyboardEvent('keydown', {key: 'e'}));"
                                + "return [...document.querySelectorAll('.grid-cover .day')].map(c => c.textContent)"))
                .containsOnly("…");

        long others = check.get("rows")
                .valueStream()
                .skip(1)
                .filter(row -> row.at("/days/0").asString().equals("E"))
                .count();
        browser.sees(".grid-cover .line:first-child [aria-colindex='2']", Long.toString(others + 1));
    }

    @Test
    void paperGetsEveryCellAndNoControls() throws IOException {
        openRandomRoster();
        browser.run("dispatchEvent(new Event('beforeprint'))");
        assertThat(browser.run("return [...document.querySelectorAll('.printed-part tbody tr:nth-child(150) .cell')]"
                        + ".map(cell => cell.textContent).join('')"))
                .isEqualTo(check.at("/rows/149/days")
                        .valueStream()
                        .map(JsonNode::asString)
                        .collect(Collectors.joining()));

        browser.run("document.querySelectorAll('.printed-part + .printed-part').forEach(part => part.remove())");
        browser.emulate("setEmulatedMedia", Map.of("media", "print"));
        assertThat(browser.strings("return [...document.querySelectorAll('button, a, .grid, table, .verdict')]"
                        + ".filter(part => part.checkVisibility()).map(part => part.className)"))
                .containsExactly("verdict", "static");
    }

    @Test
    void noViewIsWiderThanAPhone() {
        browser.emulate(
                "setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));

        show(Examples.file("impossible").toString());
        assertThat(browser.overhang()).isEqualTo(0L);

        browser.open(service, "edit/example-dated-ward");
        for (String tab : List.of("Shifts", "Demand", "Staff", "Leave and wishes", "Rules", "Search")) {
            browser.click(tab);
            assertThat(browser.overhang()).as(tab).isEqualTo(0L);
        }
    }
}
