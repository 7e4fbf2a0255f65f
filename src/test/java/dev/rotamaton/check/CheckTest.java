package dev.rotamaton.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Client.Answer;
import dev.rotamaton.testing.TestService;
import org.junit.jupiter.api.Test;

class CheckTest {
    @Test
    void aBrokenRuleIsAVerdictAndNotAnError() {
        Answer verdict =
                check("\"d\", \"d\", \"x\", \"x\", \"x\", \"d\", \"d\"").expect(200);

        assertThat(verdict.text("/valid")).isEqualTo("false");
        assertThat(verdict.text("/violations/0/pointer")).isEqualTo("/problem/rules/0");
    }

    @Test
    void aRowOfTheWrongLengthIsAnError() {
        assertThat(check("\"d\"").expectProblem(422, "").text("/errors/0/pointer"))
                .startsWith("/rows/0");
    }

    private static Answer check(String days) {
        return TestService.shared().post("/api/v1/checks", """
                {"problem": {"type": "rotating", "teams": 1, "shifts": [{"id": "d"}], "demand": [],
                             "rules": [{"type": "stretch", "of": "d", "max": 3}]},
                 "rows": [{"id": "1", "days": [%s]}]}""".formatted(days));
    }
}
