package dev.rotamaton.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.TooLargeException;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.Verdict;
import dev.rotamaton.rule.Fault;
import dev.rotamaton.rule.InvalidInputException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers {@code POST /checks}: the verifier's verdict on a roster that was made elsewhere. */
public final class RosterCheck {
    /** The roster is null if the request has faults. */
    record Request(Problem problem, @Nullable Roster roster) {}

    private RosterCheck() {}

    /** Throws {@link InvalidInputException}. */
    public static ObjectNode answer(JsonNode body, Definitions definitions, Limits limits) {
        Request request = Reading.of(body.deepCopy(), fields -> read(fields, definitions, limits));
        Roster roster = Objects.requireNonNull(request.roster());
        Verdict verdict = withinBudget(limits, budget -> request.problem().verify(roster, budget));
        ObjectNode answer = JsonNodeFactory.instance.objectNode().put("valid", verdict.isValid());
        VerdictJson.write(request.problem(), roster, verdict, answer);
        return answer;
    }

    static <T> T withinBudget(Limits limits, Function<Budget, T> check) {
        try {
            return check.apply(limits.budget(() -> false));
        } catch (TooLargeException e) {
            throw new InvalidInputException(List.of(new Fault(
                    "/problem/rules",
                    "This check is too large: " + e.getMessage() + ". Check fewer rows or rules at a time.")));
        }
    }

    static Request read(Fields fields, Definitions definitions, Limits limits) {
        Value given = fields.get("problem");
        Problem problem = given.object(new ProblemReader(definitions)::read);
        List<RowsReader.Row> rows = RowsReader.rows(fields.get("rows"));
        problem.validate(limits, given.faults());
        if (!given.faults().isClean()) {
            return new Request(problem, null);
        }
        problem.validateAutomata(limits, given.faults());
        return new Request(
                problem, RowsReader.roster(problem, rows, fields.faults().at("rows")));
    }
}
