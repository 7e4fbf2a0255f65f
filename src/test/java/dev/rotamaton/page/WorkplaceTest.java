package dev.rotamaton.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Browser;
import dev.rotamaton.testing.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The workplace rules have forms and come through every step, and the grid shows what they give. */
class WorkplaceTest extends PageTest {
    private static final String REQUEST = """
            {'name': 'Clinic', 'solver': {'timeLimitSeconds': 20, 'noImprovementSeconds': 0.2},
             'problem': {'type': 'dated', 'start': '2027-03-01', 'days': 7, 'weekStartsOn': 'SUN', 'weekend': ['FRI', 'SAT'],
              'shifts': [{'id': 'D', 'name': 'Day', 'start': '08:00', 'end': '16:00'},
                         {'id': 'C', 'name': 'Standby', 'start': '16:00', 'end': '08:00', 'onCall': true, 'minutes': 120},
                         {'id': 'N', 'name': 'Night', 'start': '22:00', 'end': '06:00'}],
              'combinations': [['D', 'C']], 'closed': [{'dates': '2027-03-07'}],
              'contracts': [{'id': 'full', 'hoursPerWeek': 24, 'toleranceHours': 24, 'hoursWeight': 2, 'costPerHour': 20}],
              'employees': [{'id': 'Ann', 'contract': 'full', 'skills': ['lead'], 'hoursBalance': -2},
                            {'id': 'Bo', 'contract': 'full', 'skills': ['lead'], 'from': '2027-01-01'},
                            {'id': 'Cy', 'leave': [{'dates': '2027-03-03', 'kind': 'sick', 'paidMinutes': 0}]},
                            {'id': 'Di'}],
              'demand': [{'shift': 'D', 'post': 'lead', 'count': 1}, {'shift': ['C', 'N'], 'min': 1, 'underWeight': 9, 'growth': 'squared'}],
              'rules': [{'type': 'hours', 'per': 'week', 'max': 48}, {'type': 'rest', 'minHours': 24, 'afterRunOf': ['N', 'C']},
                        {'type': 'total', 'of': 'D+C', 'weekdays': 'SAT', 'countsLeave': false, 'max': 1, 'from': '2027-03-02'}],
              'fixed': [{'employee': 'Ann', 'shift': 'D+C', 'dates': '2027-03-01'}, {'employee': 'Bo', 'shift': 'x', 'dates': '2027-03-01'},
                        {'employee': 'Cy', 'shift': 'N', 'dates': '2027-03-02'}],
              'apart': [{'employees': ['Ann', 'Di'], 'shifts': ['C', 'N']}, {'employees': ['Bo', 'Cy', 'Di'], 'shifts': 'C', 'weight': 3}],
              'together': [{'employee': 'Di', 'withAnyOf': 'Ann', 'shifts': 'D'}, {'employee': 'Cy', 'withAnyOf': ['Bo', 'Di'], 'shifts': ['D', 'C']}],
              'premiums': [{'shifts': 'C', 'factor': 1.5}, {'weekdays': 'SAT', 'factor': 2}],
              'fairness': [{'measure': 'nights', 'byPresence': true, 'growth': 'squared'}]}}""";

    private void edit(String tab) throws IOException {
        browser.open(service, "");
        browser.upload(Files.writeString(
                folder.resolve("clinic.json"), Examples.json(REQUEST).toString()));
        browser.click("JSON");
        browser.click(tab);
    }

    /** Parsed as the expected one is, so that equal fractions are equal nodes. */
    private JsonNode solvedProblem() {
        return Examples.json(service.get(solveWith("Solve") + "/request")
                .json()
                .get("problem")
                .toString());
    }

    private void removeItem(String pointer) {
        browser.find(".item[data-pointer='" + pointer + "'] > .remove").click();
    }

    @Test
    void editsBesideThemLeaveTheFieldsAsTheyWereAndRetypedIdsAreFollowed() throws IOException {
        edit("Shifts");
        browser.type(browser.field("/problem/shifts/1/minutes"), "90");
        browser.type(browser.field("/problem/shifts/1/id"), "Call");
        browser.click("Staff");
        unfoldPerson(2);
        browser.type(browser.field("/problem/employees/2/leave/0/kind"), "study");
        browser.type(browser.field("/problem/employees/3/id"), "Dee");
        browser.click("Demand");
        browser.sees("table.demand summary", "Standby or Night");
        browser.type(browser.field("/problem/demand/1/underWeight"), "8");
        browser.click("Rules");
        browser.choose(browser.field("/problem/rules/0/per"), "month");
        browser.choose(browser.field("/problem/rules/2/countsLeave"), "true");
        browser.choose(browser.field("/problem/together/0/employee"), "Bo");
        browser.type(browser.field("/problem/premiums/1/factor"), "3");
        browser.type(browser.field("/problem/rules/0/max"), "47");
        browser.reload();

        JsonNode expected = Examples.json(REQUEST.replace("'C'", "'Call'")
                .replace("D+C", "D+Call")
                .replace("'Di'", "'Dee'")
                .replace("'sick'", "'study'")
                .replace("'week'", "'month'")
                .replace("'countsLeave': false", "'countsLeave': true")
                .replace("'employee': 'Dee'", "'employee': 'Bo'")
                .replace("'factor': 2", "'factor': 3")
                .replace("120", "90")
                .replace("'underWeight': 9", "'underWeight': 8")
                .replace("48", "47"));
        assertThat(solvedProblem()).isEqualTo(expected.get("problem"));
    }

    @Test
    void whatSpeaksOnlyOfARemovedShiftOrPersonGoesWithThem() throws IOException {
        edit("Staff");
        removeItem("/problem/employees/3");
        assertThat(shownJson().at("/problem/apart"))
                .isEqualTo(Examples.json("[{'employees': ['Bo', 'Cy'], 'shifts': 'C', 'weight': 3}]"));
        browser.click("Shifts");
        removeItem("/problem/shifts/1");

        JsonNode problem = shownJson().get("problem");
        assertThat(problem.get("apart")).isEmpty();
        assertThat(problem.get("combinations")).isEmpty();
        assertThat(problem.get("together"))
                .isEqualTo(Examples.json("[{'employee': 'Cy', 'withAnyOf': ['Bo'], 'shifts': ['D']}]"));
        assertThat(problem.get("premiums")).isEqualTo(Examples.json("[{'weekdays': 'SAT', 'factor': 2}]"));
        assertThat(problem.at("/demand/1/shift")).isEqualTo(Examples.json("['N']"));
        browser.click("Rules");
        browser.field("/problem/rules/1/afterRunOf").click();
        browser.click("C (unknown)");
        assertThat(shownJson().at("/problem/rules/1/afterRunOf")).isEqualTo(Examples.json("['N']"));
    }

    @Test
    void aChangedCellLosesItsPostAndTheOthersKeepTheirsThroughARepair() throws IOException {
        JsonNode solved = result(show(Examples.json(REQUEST).toString()));
        browser.sees(
                ".warnings",
                solved.at("/warnings/0/detail").asString("a warning").substring(0, 40));
        browser.sees(".grid-cover .label", "Day (post lead)");
        browser.sees(".grid-cover .label", "Standby or Night");
        assertThat(browser.texts("#cell-0-0")).containsExactly("D+C\nlead");
        assertThat(browser.texts(".grid-head .weekend")).map(String::strip).containsExactly("Fr\n5", "Sa\n6");

        browser.find("#cell-0-0").click();
        browser.click("Unpin");
        browser.click("Off");
        browser.sees(".gaps", "Day (post lead), Mon, Mar 1: 1 short");
        browser.find("#cell-1-0").click();
        browser.click("Unpin");
        browser.click("Day + Standby");
        browser.click("Post: lead");
        browser.sees("#cell-1-0", "D+C\nlead");
        browser.reload();
        browser.sees("#cell-1-0", "D+C\nlead");
        browser.click("Download");
        browser.click("CSV");
        browser.click("Download");
        assertThat(Files.readString(browser.downloaded(".csv"))).contains("Ann,x,", "Bo,D+C,");
        Browser.patiently().until(() -> browser.texts("dialog").isEmpty());
        browser.click("Solve again");
        JsonNode sent = solvedProblem();

        JsonNode rows = solved.get("rows");
        rows.get(0).withArrayProperty("days").set(0, "x");
        rows.get(0).withArrayProperty("posts").setNull(0);
        rows.get(1).withArrayProperty("days").set(0, "D+C");
        rows.get(1).withArrayProperty("posts").set(0, "lead");
        assertThat(sent.at("/repair/rows")).isEqualTo(rows);
        assertThat(((ObjectNode) sent).without(List.of("repair", "fixed")))
                .isEqualTo(Examples.json(REQUEST).withObject("/problem").without("fixed"));
    }

    @Test
    void importsKeepWhatNoSheetCanStateAndKnowACombination() throws IOException {
        edit("Demand");
        browser.upload(
                Files.writeString(folder.resolve("demand.csv"), "shift,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nN,1,1,1,1,1,1,1"));
        browser.click("Import");
        browser.sees(".banner", "1 line of demand");
        assertThat(shownJson().at("/problem/demand").findValues("shift"))
                .map(JsonNode::toString)
                .containsExactly("\"D\"", "[\"C\",\"N\"]", "\"N\"");

        browser.click("Check a roster");
        browser.upload(
                Files.writeString(folder.resolve("roster.csv"), "id,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nAnn,c + d,D+N,,,,,"));
        browser.click("Import");
        browser.sees("#cell-0-0", "D+C");
        assertThat(shownJson().at("/problem/combinations")).isEqualTo(Examples.json("[['D', 'C'], ['D', 'N']]"));
        assertThat(shownJson().at("/problem/shifts")).hasSize(3);
    }
}
