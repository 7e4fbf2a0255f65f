package dev.rotamaton.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotamaton.testing.Browser;
import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.Solved;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A ward is run from month to month. */
class ScheduleTest extends PageTest {
    private static final String MARCH = "start=2027-03-01&days=31";
    private static final String WEEK = "start=2027-03-01&days=7";
    private static final int ITERATIONS = 3000;
    private static final String STAFF = """
            Name\tHours
            Nurse 1\t37.5
            Nurse 2\t37.5
            Nurse 3\t37.5
            Nurse 4\t37.5
            Nurse 5\t37.5
            Nurse 6\t37.5
            Nurse 7\t37.5
            Nurse 8\t37.5
            Nurse 9\t37.5
            Nurse 10\t22,5
            Nurse 11\t22:30
            Nurse 12\t22.5 h
            """;

    private JsonNode roster(String id, String query) {
        return service.get(SCHEDULES + id + "/roster?" + query).expect(200).json();
    }

    private static List<String> words(JsonNode roster) {
        return roster.get("rows")
                .valueStream()
                .map(row ->
                        row.get("days").valueStream().map(JsonNode::asString).collect(Collectors.joining()))
                .toList();
    }

    private static String shown(Browser planner) {
        planner.find("main:not([inert]) :not([inert]) > .workbench .cell");
        return String.join(
                "", planner.strings("return [...document.querySelectorAll('.grid .cell')].map(c => c.textContent)"));
    }

    private Browser secondProfile() throws IOException {
        return new Browser(Files.createDirectory(folder.resolve("second")));
    }

    /** Three people and one week, saved and published. */
    private void openWeek(String id) {
        service.send(service.request(SCHEDULES + id)
                        .header("Content-Type", "application/json")
                        .PUT(BodyPublishers.ofString(Examples.json("""
                                {'name': 'Clinic', 'problem': {'shifts': [{'id': 'E', 'name': 'Early', 'start': '07:00', 'end': '15:00'}],
                                  'employees': [{'id': 'Ann'}, {'id': 'Bo'}, {'id': 'Cy'}],
                                  'demand': [{'shift': 'E', 'min': 1, 'underWeight': 1000}]}}""").toString())))
                .expect(201);
        service.post(SCHEDULES + id + "/versions", Examples.json("""
                        {'start': '2027-03-01', 'rows': [{'id': 'Ann', 'days': ['E', 'E', 'E', 'x', 'x', 'x', 'x']},
                          {'id': 'Bo', 'days': ['x', 'x', 'x', 'E', 'E', 'x', 'x']},
                          {'id': 'Cy', 'days': ['x', 'x', 'x', 'x', 'x', 'E', 'E']}]}""").toString())
                .expect(201);
        service.post(SCHEDULES + id + "/versions/1/publish", "{}").expect(200);
        browser.setToday(LocalDate.of(2027, 2, 10));
        browser.open(service, "schedules/" + id);
    }

    private static void save(Browser planner) {
        planner.run("[...document.querySelectorAll('.heading button')].find(b => b.textContent === 'Save').click()");
    }

    private void awaitWeek(String id, String... rows) {
        Browser.patiently()
                .untilAsserted(() -> assertThat(words(roster(id, WEEK))).containsExactly(rows));
    }

    @Test
    void aWardIsSetUpPublishedContinuedAndCoversASickness() throws IOException {
        browser.setToday(LocalDate.of(2027, 2, 10));
        browser.open(service, "");
        browser.click("A ward");
        browser.paste(browser.field("/problem/employees#add"), STAFF);
        browser.click("Create the schedule");
        browser.drag(browser.find("#cell-0-7"), browser.find("#cell-0-13"));
        browser.drag(browser.find("#cell-3-14"), browser.find("#cell-3-20"));
        browser.drag(browser.find("#cell-10-21"), browser.find("#cell-10-27"));
        browser.click("Would like Time off");
        browser.drag(browser.find("#cell-5-12"), browser.find("#cell-5-13"));
        // How far a search gets depends on the machine, so the page's sets out from one of a fixed effort.
        JsonNode counted = Solved.of(
                        savedProblem("my-ward").put("start", "2027-03-01").put("days", 31), ITERATIONS)
                .json();
        assertWorkable(counted);
        browser.searchWith(briefly().set("startFrom", counted.get("rows")));
        browser.click("Plan March");
        browser.sees(".standing", "Draft");
        assertThat(browser.clicks()).isLessThanOrEqualTo(15);

        assertThat(browser.texts(".verdict .badge"))
                .containsExactly("No shift is unfilled", VALID, "Every wish is granted");
        assertThat(browser.texts(".grid .granted")).containsExactly("x", "x");
        JsonNode march = roster("my-ward", MARCH);
        assertThat(march.get("penalty").asLong())
                .isLessThanOrEqualTo(counted.get("penalty").asLong());
        assertThat(words(march).get(0)).matches(".{6}[^N]x{7}.*");
        assertThat(march.at("/metrics/rows/10/targetHours").asDouble()).isCloseTo(22.5 * 31 / 7, within(0.1));
        browser.click("Publish");
        browser.sees(".standing", "Published");

        browser.searchWith(briefly());
        browser.click("Plan April");
        browser.sees(".period", "April 2027");
        browser.sees(".standing", "Draft");
        JsonNode april = roster("my-ward", "start=2027-04-01&days=30");
        for (int row = 0; row < 12; row++) {
            assertThat(words(march).get(row) + words(april).get(row))
                    .doesNotContainPattern("LE|Nx?[EL]|NxN|N{5}|[ELN]{6}");
            double due = (row < 9 ? 37.5 : 22.5) * 61 / 7;
            double worked = march.at("/metrics/rows/" + row + "/hours").asDouble()
                    + april.at("/metrics/rows/" + row + "/hours").asDouble();
            String balance = browser.texts(".grid-body .totals > :nth-child(3)").get(row);
            assertThat(Double.parseDouble(balance.replace('−', '-'))).isCloseTo(worked - due, within(0.2));
        }

        // Someone whose shift leaves a gap, and whom one colleague can stand in for.
        browser.click("March 2027");
        browser.sees(".standing", "Published");
        int[] sick = coverableCell(march);
        browser.clicks();
        browser.find("#cell-" + sick[0] + "-" + sick[1]).click();
        browser.click("Sick");
        browser.sees("dialog [aria-label^='Can take it']", "target");
        browser.click("Assign");
        browser.click("Publish");
        browser.sees(".banner", "Tell the staff of 2 changes");
        assertThat(browser.clicks()).isEqualTo(4);
        JsonNode covered = roster("my-ward", MARCH + "&version=published&since=1");
        assertThat(covered.get("changes")).hasSize(2);
        assertThat(covered.get("unfilledShifts").asInt()).isZero();
        String hours = "/metrics/rows/" + sick[0] + "/hours";
        assertThat(covered.at(hours)).isEqualTo(march.at(hours));
        assertThat(service.get(SCHEDULES + "my-ward").json().get("publishedDays"))
                .isEqualTo(Examples.json("[{'start': '2027-03-01', 'days': 31}]"));

        try (Browser second = secondProfile()) {
            second.setToday(LocalDate.of(2027, 3, 2));
            second.open(service, "");
            second.click("My ward");
            assertThat(shown(second)).isEqualTo(String.join("", words(covered)));
            assertThat(second.texts(".grid .sick")).hasSize(1);
        }
    }

    /** By a planner's eye, not by the template's own rules. */
    private static void assertWorkable(JsonNode march) {
        List<String> rows = words(march);
        assertThat(rows).allSatisfy(row -> {
            assertThat(row).doesNotContainPattern("LE|Nx?[EL]|N{5}|[ELN]{6}");
            assertThat(IntStream.of(5, 12, 19, 26))
                    .allMatch(day -> (row.charAt(day) == 'x') == (row.charAt(day + 1) == 'x'));
        });
        assertThat(rows.stream().filter(row -> row.matches(".*([ELN]x[ELN]|[^N]N[^N]).*")))
                .hasSizeLessThanOrEqualTo(3);
        assertThat(march.at("/metrics/rows")).allSatisfy(row -> {
            assertThat(row.get("hoursBalance").asDouble()).isBetween(-12.0, 12.0);
            assertThat(row.get("nights").asInt()).isBetween(1, 7);
            assertThat(row.get("workedWeekends").asInt()).isBetween(1, 3);
        });
    }

    /** A late that the demand needs, and that a colleague who is off can take. */
    private int[] coverableCell(JsonNode march) {
        List<String> rows = words(march);
        for (int day = 0; day < 31; day++) {
            int today = day;
            int[] late = IntStream.range(0, 12)
                    .filter(row -> rows.get(row).charAt(today) == 'L')
                    .toArray();
            String shift = "{\"shift\": \"L\", \"date\": \"" + LocalDate.of(2027, 3, day + 1) + "\"}";
            JsonNode answer = service.post(SCHEDULES + "my-ward/candidates", shift)
                    .expect(200)
                    .json();
            if (late.length == 2
                    && answer.get("candidates").findValuesAsString("holds").contains("x")) {
                return new int[] {late[0], day};
            }
        }
        throw new AssertionError("No late can be covered in " + rows);
    }

    @Test
    void twoPlannersWhoCollideLoseNothing() throws IOException {
        openWeek("collision");
        try (Browser second = secondProfile()) {
            second.open(service, "schedules/collision");
            shown(second);
            browser.find("#cell-1-0").click();
            browser.press("e");
            browser.click("Staff");
            browser.type(browser.field("/problem/employees/0/hoursPerWeek"), "20");
            browser.type(browser.field("/problem/employees#add"), "Di");
            browser.sees(".save-state", "All saved");

            second.find("#cell-2-1").click();
            second.press("e");
            save(second);
            awaitWeek("collision", "EEExxxx", "ExxEExx", "xExxxEE", "xxxxxxx");
            second.sees(".grid-body .label", "Di");
            second.click("Staff");
            second.type(second.field("/problem/employees/0/hoursPerWeek"), "24");
            second.type(second.field("/problem/employees/1/hoursPerWeek"), "16");
            second.sees(".save-state", "All saved");
            assertThat(second.errors()).isEmpty();
        }

        browser.type(browser.field("/problem/employees/2/skills"), "iv");
        browser.sees(".save-state", "All saved");
        assertThat(browser.field("/problem/employees/1/hoursPerWeek").getDomProperty("value"))
                .isEqualTo("16");

        String theirs = service.get(SCHEDULES + "collision")
                .json()
                .toString()
                .replace("\"hoursPerWeek\":24", "\"hoursPerWeek\":28");
        service.send(service.request(SCHEDULES + "collision")
                        .header("Content-Type", "application/json")
                        .PUT(BodyPublishers.ofString(theirs)))
                .expect(200);
        browser.type(browser.field("/problem/employees/0/hoursPerWeek"), "30");
        browser.sees("dialog", "Theirs: 28");
        browser.click("Save");
        browser.sees(".save-state", "All saved");
        assertThat(service.get(SCHEDULES + "collision").json().at("/problem/employees"))
                .isEqualTo(Examples.json("""
                [{'id': 'Ann', 'hoursPerWeek': 30}, {'id': 'Bo', 'hoursPerWeek': 16}, {'id': 'Cy', 'skills': ['iv']}, {'id': 'Di'}]"""));
    }

    @Test
    void cellsAreSwappedAndPastedThenRepairedFromTheDayConcernedAndRestored() {
        openWeek("changes");
        browser.find("#cell-0-2").click();
        browser.click("Swap");
        browser.click("Bo");
        browser.drag(browser.find("#cell-0-0"), browser.find("#cell-0-1"));
        browser.click("Copy");
        browser.find("#cell-2-0").click();
        browser.click("Paste");
        browser.click("Versions");
        browser.sees(".changes", "Wed, Mar 3: Early → Off");
        awaitWeek("changes", "EExxxxx", "xxEEExx", "EExxxEE");

        browser.click("Leave and wishes");
        browser.drag(browser.find("#cell-1-3"), browser.find("#cell-2-5"));
        browser.click("Erase");
        browser.drag(browser.find("#cell-1-4"), browser.find("#cell-2-4"));
        browser.click("Roster");
        browser.sees(".verdict", "2 broken rules");
        browser.click("Repair or replan");
        assertThat(browser.find("dialog [type=date]").getDomProperty("value")).isEqualTo("2027-03-04");
        browser.click("Plan");
        browser.sees(".banner", "with 4 changes");
        awaitWeek("changes", "EExExEx", "xxExExx", "EExxxxE");
        browser.click("By day");
        browser.sees(".day-card:nth-child(4)", "Ann\n\nAway: Bo, Cy");

        browser.click("Versions");
        browser.find(".versions li:last-child button:last-child").click();
        browser.sees("dialog", "Restore version 1?");
        browser.click("Restore");
        awaitWeek("changes", "EEExxxx", "xxxEExx", "xxxxxEE");
    }

    @Test
    void aNurseOpensHerLinkOnAPhoneUntilItIsRevoked() {
        openWeek("links");
        browser.click("Links");
        browser.click("Make a link");
        String link = browser.find(".links input").getDomProperty("value");
        browser.inAnotherTab(() -> {
            browser.emulate(
                    "setDeviceMetricsOverride",
                    Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
            browser.visit(link);
            browser.sees("body", "Early");
            assertThat(browser.texts("body").get(0)).contains("Ann", "07:00").doesNotContain("Bo", "Cy");
            assertThat(browser.run("return document.documentElement.scrollWidth"))
                    .isEqualTo(360L);
        });

        browser.click("Revoke");
        browser.sees("dialog", "Ann");
        browser.click("Revoke");
        browser.sees(".links", "Revoked");
        service.get(URI.create(link).getPath()).expect(404);

        browser.emulate(
                "setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        for (String tab :
                List.of("Leave and wishes", "By day", "Versions", "Staff", "Shifts", "Demand", "Rules", "Roster")) {
            browser.click(tab);
            browser.find(".form .panel");
            assertThat(browser.overhang()).as(tab).isEqualTo(0L);
        }
        shown(browser);
        assertThat(browser.find("#cell-0-0").getRect().y).isLessThan(350);
    }
}
