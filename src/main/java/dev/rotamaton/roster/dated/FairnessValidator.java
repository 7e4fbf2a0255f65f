package dev.rotamaton.roster.dated;

import static dev.rotamaton.roster.dated.Checks.each;
import static dev.rotamaton.roster.dated.Checks.validateShifts;

import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Symbols;
import java.util.Optional;
import java.util.Set;

/** Reports what is wrong with the fairness entries of a problem. */
final class FairnessValidator {
    static final int LARGEST_BALANCE = 100_000;
    private static final int MOST_FAIRNESS_ENTRIES = 20;

    private final DatedProblem problem;
    private final Symbols symbols;
    private final Set<String> employeeIds;

    FairnessValidator(DatedProblem problem, Set<String> employeeIds) {
        this.problem = problem;
        this.symbols = problem.symbols();
        this.employeeIds = employeeIds;
    }

    void validate(Faults faults) {
        if (problem.fairness().size() > MOST_FAIRNESS_ENTRIES) {
            faults.at("fairness").add("Use at most " + MOST_FAIRNESS_ENTRIES + " entries.");
            return;
        }
        faults.at("fairness")
                .requireDistinct(problem.fairness().stream().map(Fairness::id).toList(), "id");
        each(problem.fairness(), faults.at("fairness"), (fairness, at) -> {
            at.at("id").requireUsableName(fairness.id());
            at.at("weight").requireRange(fairness.weight(), 1, PostedRule.HEAVIEST);
            at.at("tolerance").requireRange(fairness.tolerance(), 0, LARGEST_BALANCE);
            validateShifts(symbols, fairness.of(), at.at("of"));
            if (fairness.employees() != null) {
                if (fairness.employees().isEmpty()) {
                    at.at("employees").add("List those who take part, or remove this field for everyone.");
                }
                each(
                        fairness.employees(),
                        at.at("employees"),
                        (id, place) -> place.requireKnown("employee", id, employeeIds));
            }
            obstacle(fairness).ifPresent(at::add);
        });
    }

    private Optional<String> obstacle(Fairness fairness) {
        return Optional.ofNullable(
                switch (fairness.measure()) {
                    case NIGHTS ->
                        fairness.of() == null && symbols.shifts().stream().noneMatch(Shift::isNight)
                                ? "No shift's times make it a night. Name the night shifts in of."
                                : null;
                    case HOURS ->
                        symbols.shifts().stream().allMatch(Shift::hasLength)
                                ? null
                                : "Hours need the length of every shift. Add start and end.";
                    case WEEKENDS ->
                        fairness.of() == null ? null : "A weekend is worked whatever the shift. Remove of.";
                    case HOLIDAYS, SHIFTS -> null;
                });
    }
}
