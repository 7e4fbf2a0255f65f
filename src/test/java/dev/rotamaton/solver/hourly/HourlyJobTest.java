package dev.rotamaton.solver.hourly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.Solved;
import dev.rotamaton.testing.Suggested;
import dev.rotamaton.testing.WithDuties;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a planner gets from a job with demand by time of day. */
class HourlyJobTest {
    private static ObjectNode week(String fields) {
        ObjectNode problem = (ObjectNode) Examples.json("""
                {'type': 'dated', 'start': '2027-03-01', 'days': 7, 'slotMinutes': 60,
                 'opening': [{'fromTime': '08:00', 'toTime': '20:00'}],
                 'shifts': [{'id': 'S', 'starts': [{'earliest': '08:00', 'latest': '16:00'}], 'minMinutes': 240, 'maxMinutes': 480}],
                 'employees': [{'id': 'A', 'skills': ['keys']}, {'id': 'B', 'skills': ['keys']}, {'id': 'C'}, {'id': 'D'}],
                 'cover': [{'min': 1}]}""");
        return problem.setAll((ObjectNode) Examples.json("{" + fields + "}"));
    }

    private static List<Integer> minutes(Solved solved) {
        return solved.json()
                .get("rows")
                .valueStream()
                .map(row -> row.get("duties").findValues("minutes").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .toList();
    }

    @Test
    void withMinimaAloneNoOneWorksMoreThanIsNeededAndAllWorkAlike() {
        List<Integer> minutes = minutes(Solved.of(week("")));

        assertThat(minutes.stream().mapToInt(Integer::intValue).sum()).isEqualTo(7 * 12 * 60);
        assertThat(Collections.max(minutes) - Collections.min(minutes)).isLessThanOrEqualTo(120);
    }

    @Test
    void wagesForJustTheCoverAreProvedLeast() {
        Solved solved = Solved.of(
                week(
                        "'costWeight': 1, 'employees': [{'id': 'A', 'costPerHour': 10}, {'id': 'B', 'costPerHour': 10}, {'id': 'C', 'costPerHour': 30}]"));

        assertThat(solved.outcome()).isEqualTo("OPTIMAL");
        assertThat(solved.penalty()).isEqualTo(7 * 12 * 10);
    }

    @Test
    void aRepairChangesTheSickDayAndOneOther() {
        JsonNode rows = WithDuties.rows("S 08:00 6 | S 08:00 6, S 14:00 6 | S 14:00 6, x | x, x | x");
        ObjectNode problem = week("'days': 2");
        problem.putObject("repair").set("rows", rows);
        ((ObjectNode) problem.at("/employees/0")).set("leave", Examples.json("[{'dates': '2027-03-02'}]"));

        Solved solved = Solved.of(problem, 300);

        assertThat(solved.isValid()).isTrue();
        assertThat(solved.json().get("changes").findValuesAsString("date")).containsExactly("2027-03-02", "2027-03-02");
    }

    @Test
    void tooFewHoursAreCountedAndEverySuggestionGivesARoster() {
        ObjectNode problem = week(
                "'cover': [{'skill': 'keys', 'min': 1}], 'rules': [{'type': 'total', 'of': 'S', 'unit': 'minutes', 'max': 2400}, {'type': 'rest', 'minHours': 11}]");

        JsonNode result = Solved.of(problem, 5_000).json();

        assertThat(result.get("outcome").asString()).isEqualTo("INFEASIBLE");
        assertThat(result.get("summary").asString()).contains("keys", "needs 84 h", "4 h missing");
        assertThat(result.get("conflict").findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/problem/rules/0", "/problem/cover/0");
        assertThat(result.get("headline").asString()).startsWith("4 h of cover are unfilled");
        assertThat(result.get("suggestions")).hasSize(3).allSatisfy(suggestion -> {
            JsonNode request = Examples.json("{'problem': " + problem + "}");
            assertThat(Solved.of(Suggested.applied(request, suggestion).get("problem"))
                            .isValid())
                    .isTrue();
        });
    }

    @Test
    void twoDutiesFixedForOneCellAreTheConflict() {
        String entry = "{'employee': 'C', 'dates': '2027-03-02', 'shift': 'S',"
                + " 'duty': {'start': '%s', 'parts': [{'activity': 'work', 'minutes': 240}]}}";

        JsonNode result = Solved.of(
                        week("'fixed': [" + entry.formatted("08:00") + ", " + entry.formatted("09:00") + "]"), 5_000)
                .json();

        assertThat(result.get("outcome").asString()).isEqualTo("INFEASIBLE");
        assertThat(result.get("conflict").findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/problem/fixed/0", "/problem/fixed/1");
    }

    @Test
    void aTimeAtWhichNoOneCanWorkIsNamed() {
        JsonNode result = Solved.of(
                        week("'cover': [{'dates': '2027-03-03', 'fromTime': '07:00', 'toTime': '12:00', 'min': 1}]"))
                .json();

        assertThat(result.get("summary").asString())
                .contains("Wednesday 2027-03-03 from 07:00 to 08:00", "no one can be at work");
    }

    @Test
    void aShiftThatNoDutyFitsIsRefused() {
        JsonNode request =
                Examples.json("{'problem': " + week("'activities': [{'id': 'till', 'maxMinutes': 120}]") + "}");

        assertThatThrownBy(() -> Examples.request(request)).hasMessageContaining("/problem/shifts/0: No duty fits");
    }
}
