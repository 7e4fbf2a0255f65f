package dev.rotamaton.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.testing.Examples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static Verdict verify(String fields, String... rows) {
        Problem problem = Examples.request(Examples.json("{'problem': {'type': 'rotating', 'teams': " + rows.length
                        + ", 'shifts': [{'id': 'd', 'name': 'Day'}, {'id': 'n', 'name': 'Night'}], " + fields + "}}"))
                .problem();
        int[] cells = String.join("", rows).chars().map("dnx"::indexOf).toArray();
        return problem.verify(((RotatingProblem) problem).roster(cells), Budget.standard());
    }

    @Test
    void aRunContinuesAcrossTheSeam() {
        Verdict verdict = verify(
                "'rules': [{'type': 'stretch', 'of': 'n', 'max': 3, 'name': 'Few nights'}]", "nnxxddd", "ddxxxnn");
        assertThat(verdict.violations()).singleElement().satisfies(violation -> {
            assertThat(violation.pointer()).isEqualTo("/problem/rules/0");
            assertThat(violation.cells())
                    .containsExactly(new Cell(1, 5), new Cell(1, 6), new Cell(0, 0), new Cell(0, 1));
            assertThat(violation.detail())
                    .isEqualTo("Row 2, Saturday: a run of Night lasts 4 days."
                            + " The rule is that Night comes in runs of at most 3 days (Few nights).");
        });
    }

    @Test
    void withoutWrapTheRowsAreReadOnce() {
        assertThat(verify("'rules': [{'type': 'stretch', 'of': 'n', 'max': 3, 'wrap': false}]", "nnxxddd", "ddxxxnn")
                        .isValid())
                .isTrue();
    }

    @Test
    void aColumnIsACycleOfItsOwn() {
        Verdict verdict = verify(
                "'rules': [{'type': 'stretch', 'of': 'd', 'max': 1, 'along': 'TUE'}]", "xdxxxxx", "dxddddd", "xdxxxxx");
        assertThat(verdict.violations())
                .singleElement()
                .extracting(Violation::cells)
                .isEqualTo(List.of(new Cell(2, 1), new Cell(0, 1)));
    }

    @Test
    void eachWeekIsAWordOfItsOwn() {
        Verdict verdict =
                verify("'rules': [{'type': 'regex', 'match': '.* x x .*', 'along': 'week'}]", "ddddddx", "xdddxxd");
        assertThat(verdict.violations())
                .singleElement()
                .satisfies(violation -> assertThat(violation.cells()).allMatch(cell -> cell.row() == 0));
    }

    @Test
    void demandNamesTheDay() {
        Verdict verdict = verify("'demand': [{'shift': 'd', 'min': [0, 0, 1, 0, 0, 0, 0]}]", "ddxdddd");
        assertThat(verdict.violations())
                .extracting(Violation::detail)
                .containsExactly("On Wednesday, Day has 0 teams but needs at least 1 team.");
    }

    @Test
    void softRulesCostButLeaveTheRosterValid() {
        Verdict verdict = verify("'rules': [{'type': 'stretch', 'of': 'd', 'max': 3, 'weight': 10}]", "dddddxx");
        assertThat(verdict.isValid()).isTrue();
        assertThat(verdict.penaltyByPointer()).isEqualTo(Map.of("/problem/rules/0", 20L));
    }
}
