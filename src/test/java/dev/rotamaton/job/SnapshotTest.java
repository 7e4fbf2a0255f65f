package dev.rotamaton.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    @Test
    void ranksByProofThenValidityThenGoalsInOrderThenPenalty() {
        List<Snapshot> bestFirst = List.of(
                snapshot("OPTIMAL", 0, 5, 2, 7),
                snapshot("FEASIBLE", 0, 5, 2, 8),
                snapshot("FEASIBLE", 0, 5, 2, 9),
                snapshot("FEASIBLE", 0, 5, 1, 0),
                snapshot("FEASIBLE", 0, 6, 3, 0),
                snapshot("UNKNOWN", 1, 6, 0, 9),
                snapshot("UNKNOWN", 2, 4, 3, 0));

        for (int first = 0; first < bestFirst.size(); first++) {
            for (int second = 0; second < bestFirst.size(); second++) {
                assertThat(bestFirst.get(first).isBetterThan(bestFirst.get(second)))
                        .as("%d against %d", first, second)
                        .isEqualTo(first < second);
            }
        }
    }

    private static Snapshot snapshot(String outcome, int violation, int teams, int freeWeekends, int penalty) {
        return new Snapshot(JsonText.parse("""
                {"outcome": "%s", "violations": [{"hard": true, "units": %d}],
                 "goals": [{"goal": "fewestTeams", "value": %d}, {"goal": "mostFreeWeekends", "value": %d}],
                 "penalty": %d}""".formatted(outcome, violation, teams, freeWeekends, penalty)));
    }
}
