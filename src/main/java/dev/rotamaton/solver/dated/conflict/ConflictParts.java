package dev.rotamaton.solver.dated.conflict;

import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.dated.Apart;
import dev.rotamaton.roster.dated.Contract;
import dev.rotamaton.roster.dated.ContractTerms;
import dev.rotamaton.roster.dated.Cover;
import dev.rotamaton.roster.dated.DatedDemand;
import dev.rotamaton.roster.dated.Days;
import dev.rotamaton.roster.dated.Employee;
import dev.rotamaton.roster.dated.Fixed;
import dev.rotamaton.roster.dated.Horizon;
import dev.rotamaton.roster.dated.Times;
import dev.rotamaton.roster.dated.Together;
import dev.rotamaton.roster.staff.HoursTarget;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Symbols;
import dev.rotamaton.rule.Wording;
import dev.rotamaton.solver.dated.proof.HardProblem;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the hard parts of a dated problem, and puts each into words. */
final class ConflictParts {
    private static final int HISTORY_SHOWN = 7;

    private final DatedProblem problem;
    private final Symbols symbols;
    private final Horizon horizon;
    private final Map<String, ConflictPart> parts = new LinkedHashMap<>();

    private ConflictParts(DatedProblem problem) {
        this.problem = problem;
        this.symbols = problem.symbols();
        this.horizon = problem.horizon();
    }

    static List<ConflictPart> of(DatedProblem problem) {
        ConflictParts all = new ConflictParts(problem);
        all.addRules("", problem.rules(), "", "The");
        for (int index = 0; index < problem.contracts().size(); index++) {
            Contract contract = problem.contracts().get(index);
            all.addRules(
                    "/contracts/" + index,
                    contract.rules(),
                    contract.id(),
                    "In the contract " + contract.id() + ", the");
        }
        IntStream.range(0, problem.employees().size()).forEach(all::addEmployee);
        IntStream.range(0, problem.demand().size()).forEach(all::addDemand);
        IntStream.range(0, problem.hourly().cover().size()).forEach(all::addCover);
        all.addPairs();
        all.addDays();
        return all.parts.values().stream()
                .sorted(Comparator.comparing(ConflictPart::kind))
                .toList();
    }

    private void add(String field, ConflictPart.Kind kind, String owner, String what, String detail) {
        parts.putIfAbsent(
                Problem.POINTER + field, new ConflictPart(Problem.POINTER + field, kind, owner, what, detail));
    }

    private void addRules(String holder, List<PostedRule> rules, String owner, String opening) {
        for (int index = 0; index < rules.size(); index++) {
            if (rules.get(index).isHard()) {
                String clause = rules.get(index).describe(symbols);
                add(
                        holder + "/rules/" + index,
                        ConflictPart.Kind.RULE,
                        owner,
                        clause,
                        opening + " rule is that " + clause + ".");
            }
        }
    }

    private void addEmployee(int row) {
        Employee employee = problem.employees().get(row);
        String field = "/employees/" + row;
        String who = employee.label();
        addRules(field, employee.rules(), who, "For " + who + ", the");
        addHours(row, employee);
        for (int index = 0; index < employee.leave().size(); index++) {
            Employee.Leave leave = employee.leave().get(index);
            String when = dates(leave.days())
                    + (leave.paidMinutes() == 0 ? "" : ", paid as " + Wording.duration(leave.paidMinutes()) + " a day");
            add(field + "/leave/" + index, ConflictPart.Kind.LEAVE, who, when, who + " is on leave " + when + ".");
        }
        for (int index = 0; index < employee.unavailable().size(); index++) {
            Employee.Unavailability absence = employee.unavailable().get(index);
            String when = "for " + symbols.describe(absence.shifts() == null ? symbols.shiftIds() : absence.shifts())
                    + " " + dates(absence.days()) + during(absence.times());
            add(
                    field + "/unavailable/" + index,
                    ConflictPart.Kind.UNAVAILABILITY,
                    who,
                    when,
                    who + " is unavailable " + when + ".");
        }
        List<String> history = employee.history();
        if (!history.isEmpty()) {
            String ending = "ending in "
                    + String.join(" ", history.subList(Math.max(0, history.size() - HISTORY_SHOWN), history.size()));
            add(field + "/history", ConflictPart.Kind.HISTORY, who, ending, who + " has a history " + ending + ".");
        }
        addEmployment(field, "from", employee.employment().from(), who);
        addEmployment(field, "to", employee.employment().to(), who);
    }

    private void addEmployment(String field, String end, @Nullable LocalDate date, String who) {
        if (date != null) {
            add(
                    field + "/" + end,
                    ConflictPart.Kind.EMPLOYMENT,
                    who,
                    end + " " + date,
                    who + " is employed " + end + " " + date + ".");
        }
    }

    private void addHours(int row, Employee employee) {
        ContractTerms terms = problem.terms(employee);
        if (terms.hoursPerWeek() != null && terms.hoursWeight() == null) {
            String owner =
                    employee.terms().hoursPerWeek() == null ? String.valueOf(employee.contract()) : employee.label();
            long tolerance = terms.toleranceHours() == null
                    ? HoursTarget.longestShift(symbols)
                    : Math.round(60 * terms.toleranceHours());
            String clause = "hours come to " + Wording.duration(Math.round(60 * terms.hoursPerWeek()))
                    + " a week, within " + Wording.duration(tolerance) + " in all";
            add(
                    HoursTarget.holder(problem, row) + "/hoursPerWeek",
                    ConflictPart.Kind.RULE,
                    owner,
                    clause,
                    "For " + owner + ", the rule is that " + clause + ".");
        }
    }

    private void addDemand(int index) {
        DatedDemand entry = problem.demand().get(index);
        List<Integer> min = entry.underWeight() == 0 ? entry.figures().min() : List.of(0);
        List<Integer> max = entry.overWeight() == 0 ? entry.figures().max() : List.of(Bounds.NO_MAX);
        Demand hard = new Demand(entry.figures().shift(), min, max, false);
        List<Bounds> figures = IntStream.range(0, Math.max(min.size(), max.size()))
                .mapToObj(hard::on)
                .distinct()
                .toList();
        if (figures.equals(List.of(Bounds.ANY))) {
            return;
        }
        String skill = entry.post() == null ? entry.skill() : entry.post();
        String shifts = Wording.list(
                        entry.shifts().stream()
                                .map(shift -> symbols.label(symbols.alphabet().number(shift)))
                                .toList(),
                        "or")
                + (skill == null ? "" : " (" + skill + ")");
        String when = entry.dates().isEmpty()
                ? "each day"
                : dates(Days.on(entry.dates().toArray(LocalDate[]::new)));
        Bounds range = new Bounds(Collections.min(min), Collections.max(max));
        String needs = figures.size() == 1
                ? range.describe("employee") + " " + when
                : range.describe("employee") + " " + when + ", by the day";
        add("/demand/" + index, ConflictPart.Kind.DEMAND, shifts, needs, shifts + " needs " + needs + ".");
    }

    private void addCover(int index) {
        Cover entry = HardProblem.hardSides(problem.hourly().cover().get(index));
        Bounds range = new Bounds(Collections.min(entry.min()), Collections.max(entry.max()));
        if (Collections.max(entry.min()) > 0 || Collections.min(entry.max()) != Bounds.NO_MAX) {
            String who = "people" + entry.whoCounts(problem.hourly());
            String figures = entry.figures() == 1
                    ? range.describe("employee")
                    : "a curve of up to " + Wording.count(Collections.max(entry.min()), "employee");
            String needs =
                    figures + " " + dates(entry.days()) + (entry.fromTime() == null ? "" : ", from " + entry.fromTime())
                            + (entry.toTime() == null ? "" : " to " + entry.toTime());
            add(
                    "/cover/" + index,
                    ConflictPart.Kind.DEMAND,
                    who,
                    needs,
                    "The cover by " + who + " asks for " + needs + ".");
        }
    }

    private void addPairs() {
        for (int index = 0; index < problem.workplace().apart().size(); index++) {
            Apart pair = problem.workplace().apart().get(index);
            addPair("/apart/" + index, pair.weight(), labels(pair.employees(), "and") + " never work the same shift");
        }
        for (int index = 0; index < problem.workplace().together().size(); index++) {
            Together pair = problem.workplace().together().get(index);
            addPair(
                    "/together/" + index,
                    pair.weight(),
                    labels(List.of(pair.employee()), "and") + " works only with " + labels(pair.withAnyOf(), "or"));
        }
    }

    private void addPair(String field, int weight, String clause) {
        if (weight == 0) {
            add(field, ConflictPart.Kind.PAIR, "", clause, clause + ".");
        }
    }

    private void addDays() {
        Map<String, String> labels =
                problem.employees().stream().collect(Collectors.toMap(Employee::id, Employee::label));
        for (int index = 0; index < problem.fixed().size(); index++) {
            Fixed fixed = problem.fixed().get(index);
            String who = labels.getOrDefault(fixed.employee(), "");
            String what = symbols.describe(List.of(fixed.shift()))
                    + (fixed.duty() == null ? "" : " " + fixed.duty().describe()) + " " + dates(fixed.days());
            add("/fixed/" + index, ConflictPart.Kind.FIXED, who, what, who + " is fixed to " + what + ".");
        }
        if (!problem.hourly().opening().isEmpty() && !HardProblem.needsOpening(problem)) {
            add("/opening", ConflictPart.Kind.OPENING, "", "", "Every shift lies within the opening hours.");
        }
        for (int index = 0; index < problem.workplace().closed().size(); index++) {
            String when = dates(problem.workplace().closed().get(index));
            add(
                    "/closed/" + index,
                    ConflictPart.Kind.CLOSED,
                    "the workplace",
                    when,
                    "The workplace is closed " + when + ".");
        }
    }

    private String labels(List<String> ids, String conjunction) {
        return Wording.list(
                problem.employees().stream()
                        .filter(employee -> ids.contains(employee.id()))
                        .map(Employee::label)
                        .toList(),
                conjunction);
    }

    private static String during(@Nullable Times times) {
        return times == null ? "" : ", " + times.describe();
    }

    private String dates(Days days) {
        return DateWording.of(days.within(horizon), horizon);
    }
}
