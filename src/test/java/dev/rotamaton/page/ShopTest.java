package dev.rotamaton.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.Solved;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A shop manager needs no JSON for demand by time of day. */
class ShopTest extends PageTest {
    private static final String WEEK = "my-shop/roster?start=2027-03-01&days=7";
    private static final String STAFF = """
            A\t37.5\tkeys
            B\t37.5\tkeys
            C\t30\tkeys
            D\t20
            E\t20
            F\t12
            G\t12
            """;

    private JsonNode savedWeek() {
        browser.sees(".save-state", "All saved");
        return service.get(SCHEDULES + WEEK).expect(200).json();
    }

    private void choose(String pointer, String value) {
        browser.choose(browser.field("/problem/" + pointer), value);
    }

    private void type(String pointer, String text) {
        browser.type(browser.field("/problem/" + pointer), text);
    }

    @Test
    void aShopIsSetUpAndPlannedThenABreakIsMovedAndAGapFilled() {
        browser.setToday(LocalDate.of(2027, 2, 10));
        browser.open(service, "");
        browser.click("A shop");
        browser.paste(browser.field("/problem/employees#add"), STAFF);
        browser.sees(".setup h3", "Sun: At work, with the skill keys");
        browser.click("Create the schedule");
        ObjectNode problem = savedProblem("my-shop").put("start", "2027-03-01").put("days", 7);
        Solved counted = Solved.of(problem);
        assertThat(counted.warnings()).isEmpty();

        browser.open(service, "schedules/" + WEEK);
        browser.searchWith(briefly().set("startFrom", counted.json().get("rows")));
        browser.sees(".invitation", "not planned yet");
        browser.click("Plan");
        browser.sees(".standing", "Draft");
        assertThat(browser.texts(".verdict .badge")).containsExactly("No one is missing", VALID);
        browser.click("Publish");
        browser.sees(".standing", "Published");

        JsonNode duties = savedWeek().at("/rows/0/duties");
        int day = IntStream.range(0, 7)
                .filter(one -> duties.get(one).findValue("break") != null)
                .findFirst()
                .orElseThrow();
        browser.find("#cell-0-" + day).click();
        browser.dragBy(
                browser.find("[aria-label='Break of A']"), browser.find(".slot").getRect().width);
        browser.sees(".standing", "Changed");
        browser.click("Save");
        assertThat(minutesBeforeBreak(savedWeek().at("/rows/0/duties/" + day)))
                .isEqualTo(minutesBeforeBreak(duties.get(day)) + 30);

        // Six hours at the till are more than anyone may do at a time.
        browser.drag(browser.find("#cell-0-6"), browser.find("#cell-6-6"));
        browser.click("Off");
        browser.click("Till 10:00–16:00, Sun");
        browser.sees("dialog", "Who can cover Till 10:00–13:00");
        browser.click("Assign");
        browser.sees(".day-line", "10:00–");
        browser.click("Save");
        assertThat(savedWeek()
                        .get("gaps")
                        .valueStream()
                        .filter(gap -> gap.get("date").asString().equals("2027-03-07")))
                .filteredOn(gap -> gap.path("activity").asString("").equals("till"))
                .allMatch(gap -> gap.get("fromTime").asString().compareTo("13:00") >= 0);

        browser.emulate(
                "setDeviceMetricsOverride",
                Map.of("width", 375, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        for (String tab : List.of("Roster", "Shifts", "Demand")) {
            browser.click(tab);
            browser.find(".form .panel");
            assertThat(browser.overhang()).as(tab).isEqualTo(0L);
        }
    }

    private static int minutesBeforeBreak(JsonNode duty) {
        return duty.get("parts")
                .valueStream()
                .takeWhile(part -> !part.has("break"))
                .mapToInt(part -> part.get("minutes").asInt())
                .sum();
    }

    @Test
    void theFormsChangeWhatTheyShowAndNothingElse() {
        browser.open(service, "edit/example-shop/shifts");
        type("shifts/0/breaks/0/minWorkAfter", "7");
        browser.sees(".holder[data-pointer='/problem/shifts/0/breaks'] > .messages", "These breaks cannot fit");
        type("shifts/0/breaks/0/minWorkAfter", "2");
        type("activities/1/id", "aisle");
        browser.find(".item[data-pointer='/problem/activities/2'] > .remove").click();
        browser.click("Demand");
        choose("cover/3#times", "span");
        choose("cover/4/everyMinutes", "120");
        choose("cover/4/fromTime", "720");
        type("cover/7/min", "3");
        browser.click("Leave and wishes");
        browser.click("3 wishes");
        choose("requests/0#times", "part");
        browser.click("JSON");

        JsonNode expected = Examples.json(Examples.file("shop").toString().replace("\"floor\"", "\"aisle\""));
        expected.withObject("/problem/shifts/0/breaks/0").put("minWorkAfter", 120);
        expected.withArray("/problem/activities").remove(2);
        expected.withArray("/problem/cover")
                .removeIf(entry -> entry.path("activity").asString("").equals("deli"));
        change(expected, "cover/3", "{'toTime': '21:00', 'min': 5, 'max': 6}").remove("everyMinutes");
        change(expected, "cover/4", "{'fromTime': '12:00', 'everyMinutes': 120, 'min': [4, 3], 'max': [5, 4]}");
        change(expected, "cover/7", "{'min': [3, 3, 3, 3, 3, 3]}");
        change(expected, "requests/0", "{'fromTime': '09:00', 'toTime': '17:00'}");
        assertThat(Examples.json(shownJson().toString())).isEqualTo(expected);
    }

    private static ObjectNode change(JsonNode request, String pointer, String fields) {
        return request.withObject("/problem/" + pointer).setAll((ObjectNode) Examples.json(fields));
    }

    @Test
    void theFormsTurnABlankRosterIntoOneByTheHour() {
        browser.open(service, "");
        browser.click("New dated roster");
        browser.sees("h2", "Shifts");
        assertThat(browser.texts("h2")).doesNotContain("Activities");
        choose("shifts/0#kind", "shaped");
        browser.click("Add break");
        browser.click("Add activity");
        choose("slotMinutes", "30");
        browser.click("Demand");
        browser.click("Add demand by time of day");
        choose("cover/0/activity", "A1");
        choose("cover/0/toTime", "720");
        type("cover/0/min/1", "2");
        browser.click("JSON");

        JsonNode problem = shownJson().get("problem");
        assertThat(problem.at("/shifts/0")).isEqualTo(Examples.json("""
                {'id': 'E', 'name': 'Early', 'starts': [{'earliest': '06:00', 'latest': '06:00'}],
                 'minMinutes': 240, 'maxMinutes': 480, 'breaks': [{'minutes': 30}]}"""));
        assertThat(problem.get("cover"))
                .isEqualTo(Examples.json(
                        "[{'activity': 'A1', 'fromTime': '09:00', 'everyMinutes': 60, 'min': [1, 2, 1]}]"));
        service.delete(service.submit(shownJson().toString()));
    }

    @Test
    void importedCurvesReplaceThoseOfTheirActivityAndKeepTheirCosts() {
        browser.open(service, "");
        Object merged = browser.run(
                """
                const [request, answer] = [...arguments].map(text => JSON.parse(text));
                return Promise.all([import('./page/editor/draft.js'), import('./page/importing/merge.js')])
                  .then(([{Draft}, {merged}]) => merged({draft: new Draft({request}), file: {}, settled: () => answer}))
                  .then(({request}) => JSON.stringify(request.problem));
                """, Examples.file("shop").toString(), Examples.json("""
                {'demand': [],
                 'cover': [{'activity': 'shop FLOOR', 'fromTime': '08:00', 'everyMinutes': 60, 'min': [1, 2]},
                           {'activity': 'Bakery', 'fromTime': '08:00', 'toTime': '10:00', 'count': 1}]}""").toString());

        JsonNode problem = Examples.json(String.valueOf(merged));
        assertThat(problem.get("cover").findValuesAsString("activity"))
                .containsExactly("till", "till", "till", "till", "deli", "deli", "floor", "Bakery");
        assertThat(problem.at("/cover/7"))
                .isEqualTo(
                        Examples.json(
                                "{'activity': 'floor', 'fromTime': '08:00', 'everyMinutes': 60, 'min': [1, 2], 'underWeight': 10}"));
        assertThat(problem.get("activities").findValuesAsString("id"))
                .containsExactly("till", "floor", "deli", "Bakery");
    }
}
