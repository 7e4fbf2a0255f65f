package dev.rotamaton.format.rollout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Along;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.Rollout;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.roster.rollout.Breaches;
import dev.rotamaton.roster.rollout.LookBack;
import dev.rotamaton.roster.rollout.Proportion;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Fault;
import dev.rotamaton.rule.Rule;
import dev.rotamaton.rule.Total;
import dev.rotamaton.rule.Weekends;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules of a rotation, restated for dated rows so that the roll-out keeps whatever the rotation keeps. Each rule that
 * is not simply copied gets a note.
 */
final class DatedRules {
    /** A rule, or the part of one, with its JSON less the fields that only a rotation has. */
    private record Given(String pointer, PostedRule posted, ObjectNode json) {}

    private final RotatingProblem problem;
    private final Rollout rollout;
    private final Budget budget;
    private final List<Fault> notes;
    private final List<JsonNode> shared = new ArrayList<>();
    private final List<List<JsonNode>> own;
    private final int history;
    private final AutomatonRules automata;

    DatedRules(RotatingProblem problem, JsonNode json, Rollout rollout, Limits limits, List<Fault> notes) {
        this.problem = problem;
        this.rollout = rollout;
        this.budget = limits.budget(() -> false);
        this.notes = notes;
        this.own = Stream.<List<JsonNode>>generate(ArrayList::new)
                .limit(rollout.teams())
                .toList();
        List<Given> rules = IntStream.range(0, json.size())
                .boxed()
                .flatMap(index -> parts(index, (ObjectNode) json.get(index)))
                .toList();
        this.history = chooseHistory(rules, limits.days());
        this.automata = new AutomatonRules(problem, rollout, history, budget);
        rules.forEach(rule -> add(rule, restate(rule)));
    }

    /** The days before the start that every team needs. */
    int history() {
        return history;
    }

    List<JsonNode> shared() {
        return shared;
    }

    List<JsonNode> ofTeam(int team) {
        return own.get(team);
    }

    /** The count of weekends is a sum, and goes another way than the rest of its rule. */
    private Stream<Given> parts(int index, ObjectNode original) {
        String pointer = RotatingProblem.rulePointer(index);
        PostedRule posted = problem.rules().get(index);
        ObjectNode json = original.deepCopy().remove(List.of("along", "wrap"));
        if (!(posted.rule() instanceof Weekends all) || LookBack.isLocal(all) || posted.along() != Along.CYCLE) {
            return Stream.of(new Given(pointer, posted, json));
        }
        var sum = new Weekends(Bounds.NO_MAX, all.maxWorked(), false, false);
        var rest = new Weekends(all.maxWorkedInARow(), Bounds.NO_MAX, all.complete(), all.sameShift());
        return Stream.of(
                        new Given(
                                pointer,
                                posted.withRule(sum),
                                json.deepCopy().retain("type", "name", "weight", "maxWorked")),
                        new Given(
                                pointer, posted.withRule(rest), json.deepCopy().without("maxWorked")))
                .limit(sum.equals(all) ? 1 : 2);
    }

    private int chooseHistory(List<Given> rules, int most) {
        int days = 7;
        for (Given given : rules) {
            Rule rule = given.posted().rule();
            if (given.posted().along() == Along.CYCLE && LookBack.isLocal(rule)) {
                int needed = LookBack.of(rule, rollout, most, budget);
                if (needed == LookBack.TOO_FAR) {
                    notes.add(
                            new Fault(
                                    given.pointer(),
                                    "This rule looks further back than the " + most
                                            + " days of history that a dated job may have, and is judged on the known days only."));
                }
                days = Math.max(days, needed);
            }
        }
        days = Math.min(days, most);
        // From the beginning of a row, all teams can share the automaton of a rule that reads rows.
        boolean byRow = rules.stream().anyMatch(rule -> rule.posted().along() == Along.WEEK);
        int aligned = days + rollout.column(-days);
        return byRow && aligned <= most ? aligned : days;
    }

    private Restated restate(Given given) {
        PostedRule posted = given.posted();
        Rule rule = posted.rule();
        if (posted.along() == Along.CYCLE && LookBack.isLocal(rule)) {
            boolean keptAcrossSeam = isKept(PostedRule.of(rule));
            if (posted.wrap() || keptAcrossSeam || !posted.isHard() || !isKept(posted)) {
                Restated copy = posted.isHard() && keptAcrossSeam
                        ? Restated.inRealTime(rule, given.json(), rollout, budget)
                        : Restated.copy(given.json());
                return posted.wrap()
                        ? copy
                        : copy.noting("This rule now reads on from the last row into the first, as if wrap were true.");
            }
        } else if (posted.along() == Along.CYCLE && (rule instanceof Total || rule instanceof Weekends)) {
            boolean kept = isKept(posted);
            return Restated.inProportion(
                    given.json(), team -> Proportion.of(rule, kept, rollout, team, history, budget), rollout);
        }
        return automata.restate(posted);
    }

    private boolean isKept(PostedRule posted) {
        return Breaches.isKept(posted, problem, rollout.rotation(), budget);
    }

    private void add(Given given, Restated restated) {
        restated.notes().forEach(note -> notes.add(new Fault(given.pointer(), note)));
        List<List<JsonNode>> byTeam =
                IntStream.range(0, rollout.teams()).mapToObj(restated.forTeam()).toList();
        if (byTeam.stream().allMatch(byTeam.get(0)::equals)) {
            shared.addAll(byTeam.get(0));
        } else {
            IntStream.range(0, rollout.teams()).forEach(team -> own.get(team).addAll(byTeam.get(team)));
        }
    }
}
