package dev.rotamaton.roster.dated;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.roster.Along;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.ShiftList;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Frame;
import dev.rotamaton.rule.Rule;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Symbols;
import dev.rotamaton.rule.Timeline;
import dev.rotamaton.rule.Wording;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reports what is wrong with a dated problem. */
public final class DatedValidator {
    private static final int MOST_NEEDS = 500_000;
    private static final int MOST_FAIRNESS_ENTRIES = 20;
    private static final int LARGEST_BALANCE = 100_000;

    private final DatedProblem problem;
    private final Horizon horizon;
    private final Symbols symbols;
    private final Limits limits;
    private final Faults faults;
    private final Set<String> employeeIds = new LinkedHashSet<>();

    public DatedValidator(DatedProblem problem, Limits limits, Faults faults) {
        this.problem = problem;
        this.horizon = problem.horizon();
        this.symbols = problem.symbols();
        this.limits = limits;
        this.faults = faults;
        problem.employees().forEach(employee -> employeeIds.add(employee.id()));
    }

    public void validate() {
        faults.at("days").requireRange(horizon.days(), 1, limits.days());
        if (horizon.start().getYear() < 1970 || horizon.start().getYear() > 9000) {
            faults.at("start").add("Use a date in the years 1970 to 9000.");
        }
        if (problem.employees().isEmpty() || problem.employees().size() > limits.employees()) {
            faults.at("employees")
                    .add("List 1 to " + limits.employees() + " employees; there are "
                            + problem.employees().size() + ".");
            return;
        }
        if (!ShiftList.validate(symbols, limits, faults)
                || !faults.at("days").isClean()
                || !faults.at("start").isClean()) {
            return;
        }
        Frame frame = plainFrame();
        forEachRuleList((rules, at) -> validateRules(rules, frame, at));
        validateStaff();
        validateDemand();
        each(problem.requests(), faults.at("requests"), this::validateRequest);
        each(problem.fixed(), faults.at("fixed"), this::validateFixed);
        validateFairness();
        if (problem.repair() != null) {
            validateRepair(problem.repair(), faults.at("repair"));
        }
        if (faults.isClean() && highestPenalty() > Problem.HIGHEST_PENALTY) {
            faults.add("With these weights the penalty of so large a roster could overflow. Use smaller weights.");
        }
    }

    public void validateAutomata() {
        Frame frame = plainFrame();
        Budget budget = limits.budget(() -> false);
        Set<Rule> seen = new HashSet<>();
        forEachRuleList((rules, list) -> each(rules, list, (rule, at) -> {
            if (!budget.isSpent() && seen.add(rule.rule())) {
                rule.validateAutomata(frame, budget, at);
            }
        }));
    }

    /** Whether a rule is sound does not depend on whose days it reads. */
    private Frame plainFrame() {
        return new Frame(symbols, Frame.Ends.OPEN, horizon.days(), new Timeline.Plain(true), true);
    }

    private static <T> void each(List<T> items, Faults list, BiConsumer<T, Faults> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(items.get(i), list.at(i));
        }
    }

    private void forEachRuleList(BiConsumer<List<PostedRule>, Faults> check) {
        check.accept(problem.rules(), faults.at("rules"));
        each(
                problem.contracts(),
                faults.at("contracts"),
                (contract, at) -> check.accept(contract.rules(), at.at("rules")));
        each(
                problem.employees(),
                faults.at("employees"),
                (employee, at) -> check.accept(employee.rules(), at.at("rules")));
    }

    private void validateRules(List<PostedRule> rules, Frame frame, Faults list) {
        if (rules.size() > limits.rules()) {
            list.add("Use at most " + limits.rules() + " rules; there are " + rules.size() + ".");
            return;
        }
        each(rules, list, (rule, at) -> {
            if (rule.along() != Along.CYCLE) {
                at.at("along").add("In a dated problem a rule reads the whole row. Remove this field.");
            }
            rule.validate(frame, at);
        });
    }

    private void validateStaff() {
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
        if (share != null && !(share >= 0.001 && share <= 10_000)) {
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
        validateSymbols(employee.history(), at.at("history"));
        each(employee.leave(), at.at("leave"), (leave, place) -> {
            leave.days().validate(horizon, false, place);
            place.at("paidMinutes").requireRange(leave.paidMinutes(), 0, Shift.DAY);
        });
        each(employee.unavailable(), at.at("unavailable"), (absence, place) -> {
            absence.days().validate(horizon, false, place);
            validateShifts(absence.shifts(), place.at("shifts"));
        });
        employee.balances().forEach((id, balance) -> {
            at.at("balances")
                    .at(id)
                    .requireKnown(
                            "fairness id",
                            id,
                            problem.fairness().stream().map(Fairness::id).toList());
            at.at("balances").at(id).requireRange(Math.round(balance), -LARGEST_BALANCE, LARGEST_BALANCE);
        });
    }

    private void validateSymbols(List<String> days, Faults at) {
        if (!days.isEmpty()) {
            symbols.validateSet(days, at);
        }
    }

    private void validateShifts(@Nullable List<String> shifts, Faults at) {
        if (shifts != null) {
            symbols.validateSet(shifts, at);
            if (shifts.contains(symbols.alphabet().name(symbols.off()))) {
                at.add("Name shifts only, not the day off.");
            }
        }
    }

    private void validateDemand() {
        if (problem.demand().stream()
                        .mapToLong(entry -> entry.dates().isEmpty()
                                ? horizon.days()
                                : entry.dates().size())
                        .sum()
                > MOST_NEEDS) {
            faults.at("demand")
                    .add("The entries together may speak of at most " + MOST_NEEDS + " days. Use fewer entries.");
            return;
        }
        Set<String> skills = problem.employees().stream()
                .flatMap(employee -> employee.skills().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        each(problem.demand(), faults.at("demand"), (entry, at) -> {
            boolean dated = !entry.dates().isEmpty();
            entry.figures()
                    .validate(
                            symbols,
                            dated ? entry.dates().size() : 7,
                            dated ? "each of the dates" : "each weekday from Monday",
                            at);
            each(entry.dates(), at.at("dates"), horizon::requireContains);
            at.at("dates")
                    .requireDistinct(
                            entry.dates().stream().map(LocalDate::toString).toList(), null);
            if (entry.skill() != null) {
                at.at("skill").requireKnown("skill (no employee has it)", entry.skill(), skills);
            }
            at.at("underWeight").requireRange(entry.underWeight(), 0, PostedRule.HEAVIEST);
            at.at("overWeight").requireRange(entry.overWeight(), 0, PostedRule.HEAVIEST);
        });
    }

    private void validateRequest(Request request, Faults at) {
        at.at("employee").requireKnown("employee", request.employee(), employeeIds);
        symbols.validateSet(request.symbols(), at.at(request.wanted() ? "want" : "avoid"));
        at.at("weight").requireRange(request.weight(), 1, PostedRule.HEAVIEST);
        request.days().validate(horizon, true, at);
    }

    private void validateFixed(Fixed fixed, Faults at) {
        at.at("employee").requireKnown("employee", fixed.employee(), employeeIds);
        at.at("shift").requireKnown("symbol", fixed.shift(), symbols.alphabet().names());
        fixed.days().validate(horizon, true, at);
    }

    private void validateFairness() {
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
            validateShifts(fairness.of(), at.at("of"));
            if (fairness.employees() != null) {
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

    private void validateRepair(Repair repair, Faults at) {
        horizon.requireContains(repair.from(), at.at("from"));
        at.at("changeWeight").requireRange(repair.changeWeight(), 0, PostedRule.HEAVIEST);
        each(List.copyOf(repair.rows().entrySet()), at.at("rows"), (row, place) -> {
            place.at("id").requireKnown("employee", row.getKey(), employeeIds);
            validateSymbols(row.getValue(), place.at("days"));
            if (row.getValue().size() != horizon.days()) {
                place.at("days")
                        .add("Give " + Wording.count(horizon.days(), "day") + "; there are "
                                + row.getValue().size() + ".");
            }
        });
    }

    private double highestPenalty() {
        double rules = Person.allOf(problem).stream()
                .flatMap(person -> person.rules().values().stream())
                .mapToDouble(rule -> (double) rule.weight() * rule.rule().mostUnits(horizon.days()))
                .sum();
        return rules
                + problem.demand().stream()
                        .mapToDouble(entry -> (double) entry.underWeight()
                                * Collections.max(entry.figures().min())
                                * horizon.days())
                        .sum();
    }
}
