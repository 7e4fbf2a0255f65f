package dev.rotamaton.benchmark.hourly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.format.json.request.JobRequestReader;
import dev.rotamaton.format.json.rule.Definitions;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.roster.Verdict;
import dev.rotamaton.solver.SolverOptions;
import dev.rotamaton.testing.Examples;
import org.junit.jupiter.api.Test;

/** The peer's models find the optimum of problems that can be worked out by hand. */
class SlotPeerTest {
    private static Verdict peersVerdict(String fields) {
        String json = """
                {'problem': {'type': 'dated', 'start': '2027-03-01', 'slotMinutes': 60,
                 'opening': [{'fromTime': '08:00', 'toTime': '18:00'}],
                 'activities': [{'id': 'till', 'minMinutes': 120}, {'id': 'floor', 'minMinutes': 120}], %s}}""";
        var problem = (DatedProblem)
                JobRequestReader.read(Examples.json(json.formatted(fields)), Definitions.NONE, Limits.DEFAULT)
                        .problem();
        return problem.verify(
                SlotPeer.solve(problem, SolverOptions.DEFAULT).orElseThrow(),
                Budget.standard().unbounded());
    }

    @Test
    void hoursBeyondTheCoverAreSpreadOverTheSlots() {
        Verdict verdict = peersVerdict("""
                'days': 2, 'employees': [{'id': 'A'}, {'id': 'B'}, {'id': 'C'}, {'id': 'D'}],
                'shifts': [{'id': 'S', 'starts': [{'earliest': '08:00', 'latest': '14:00'}], 'minMinutes': 240, 'maxMinutes': 480}],
                'rules': [{'type': 'rest', 'minHours': 16}, {'type': 'total', 'of': 'S', 'unit': 'minutes', 'min': 660}],
                'cover': [{'activity': 'till', 'count': 1, 'overWeight': 1, 'growth': 'squared'},
                          {'activity': 'floor', 'count': 1, 'overWeight': 1, 'growth': 'squared'}]""");

        assertThat(verdict.isValid()).isTrue();
        assertThat(verdict.penalty()).isEqualTo(4 * 11 - 2 * 2 * 10);
    }

    @Test
    void breaksAreCoveredByOthers() {
        Verdict verdict = peersVerdict("""
                'days': 1, 'costWeight': 1,
                'employees': [{'id': 'A', 'costPerHour': 1}, {'id': 'B', 'costPerHour': 1}, {'id': 'C', 'costPerHour': 1}],
                'shifts': [{'id': 'S', 'starts': [{'earliest': '08:00', 'latest': '14:00'}], 'minMinutes': 300, 'maxMinutes': 360,
                            'changeActivity': 'atBreaks', 'breaks': [{'minutes': 60}]}],
                'cover': [{'activity': 'till', 'fromTime': '08:00', 'toTime': '14:00', 'min': 1}]""");

        assertThat(verdict.isValid()).isTrue();
        assertThat(verdict.penalty()).isEqualTo(2 * 4);
    }
}
