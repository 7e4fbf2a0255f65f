package dev.rotamaton.roster.dated;

import static dev.rotamaton.roster.dated.Checks.each;
import static dev.rotamaton.roster.dated.Checks.validateShifts;
import static dev.rotamaton.roster.dated.Checks.validateSymbols;

import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Symbols;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports what is wrong with the contracts and employees of a problem, their rules apart. */
final class StaffValidator {
    private final DatedProblem problem;
    private final Horizon horizon;
    private final Symbols symbols;
    private final Limits limits;
    private final List<String> fairnessIds;

    StaffValidator(DatedProblem problem, Limits limits) {
        this.problem = problem;
        this.horizon = problem.horizon();
        this.symbols = problem.symbols();
        this.limits = limits;
        this.fairnessIds = problem.fairness().stream().map(Fairness::id).toList();
    }

    void validate(Faults faults) {
        List<String> contractIds =
                problem.contracts().stream().map(Contract::id).toList();
        faults.at("contracts").requireDistinct(contractIds, "id");
        each(problem.contracts(), faults.at("contracts"), (contract, at) -> {
            at.at("id").requireUsableName(contract.id());
            validateShare(contract.share(), at.at("share"));
        });
        faults.at("employees")
                .requireDistinct(problem.employees().stream().map(Employee::id).toList(), "id");
        Set<String> contracts = new LinkedHashSet<>(contractIds);
        each(problem.employees(), faults.at("employees"), (employee, at) -> {
            if (employee.contract() != null) {
                at.at("contract").requireKnown("contract", employee.contract(), contracts);
            }
            validateEmployee(employee, at);
        });
    }

    private static void validateShare(@Nullable Double share, Faults at) {
        if (share != null && !Employee.isShare(share)) {
            at.add("Use a number from 0.001 to 10000, such as 0.6 for three days in five.");
        }
    }

    private void validateEmployee(Employee employee, Faults at) {
        at.at("id").requireUsableName(employee.id());
        validateShare(employee.share(), at.at("share"));
        each(employee.skills(), at.at("skills"), (skill, place) -> place.requireUsableName(skill));
        if (employee.history().size() > limits.days()) {
            at.at("history").add("Give at most the last " + limits.days() + " days.");
        }
        validateSymbols(symbols, employee.history(), at.at("history"));
        each(employee.leave(), at.at("leave"), (leave, place) -> {
            leave.days().validate(horizon, false, place);
            place.at("paidMinutes").requireRange(leave.paidMinutes(), 0, Shift.DAY);
        });
        each(employee.unavailable(), at.at("unavailable"), (absence, place) -> {
            absence.days().validate(horizon, false, place);
            validateShifts(symbols, absence.shifts(), place.at("shifts"));
        });
        employee.balances().forEach((id, balance) -> {
            at.at("balances").at(id).requireKnown("fairness id", id, fairnessIds);
            at.at("balances")
                    .at(id)
                    .requireRange(
                            Math.round(balance), -FairnessValidator.LARGEST_BALANCE, FairnessValidator.LARGEST_BALANCE);
        });
    }
}
