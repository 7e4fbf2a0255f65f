package dev.rotamaton.roster.dated;

import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.rule.Symbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers what the parts of a valid problem say about each employee. */
final class PersonResolver {
    private final DatedProblem problem;
    private final Symbols symbols;
    private final Map<String, List<CellRule>> fromTheProblem = new HashMap<>();
    private final Map<String, Integer> contractNumbers = new HashMap<>();

    PersonResolver(DatedProblem problem) {
        this.problem = problem;
        this.symbols = problem.symbols();
    }

    List<Person> resolve() {
        for (int i = 0; i < problem.contracts().size(); i++) {
            contractNumbers.put(problem.contracts().get(i).id(), i);
        }
        for (int i = 0; i < problem.fixed().size(); i++) {
            Fixed fixed = problem.fixed().get(i);
            List<String> shift = List.of(fixed.shift());
            of(fixed.employee())
                    .add(cellRule(
                            "/fixed/" + i, fixed.days(), shift, true, 0, "is fixed to " + symbols.describe(shift)));
        }
        for (int i = 0; i < problem.requests().size(); i++) {
            Request wish = problem.requests().get(i);
            String asked = (wish.wanted() ? "asked for " : "asked to avoid ") + symbols.describe(wish.symbols());
            of(wish.employee())
                    .add(cellRule("/requests/" + i, wish.days(), wish.symbols(), wish.wanted(), wish.weight(), asked));
        }
        return IntStream.range(0, problem.employees().size())
                .mapToObj(this::person)
                .toList();
    }

    private List<CellRule> of(String employee) {
        return fromTheProblem.computeIfAbsent(employee, unseen -> new ArrayList<>());
    }

    private CellRule cellRule(
            String pointer, Days days, List<String> members, boolean wanted, int weight, String description) {
        boolean[] allowed = symbols.alphabet().set(members);
        for (int symbol = 0; symbol < allowed.length; symbol++) {
            allowed[symbol] = allowed[symbol] == wanted;
        }
        int[] open = Arrays.stream(days.within(problem.horizon()))
                .filter(day -> day >= problem.firstOpenDay())
                .toArray();
        return new CellRule(Problem.POINTER + pointer, open, allowed, weight, description);
    }

    private Person person(int index) {
        Employee employee = problem.employees().get(index);
        String pointer = "/employees/" + index;
        Integer contract = contractNumbers.get(employee.contract());
        Map<String, PostedRule> rules = new LinkedHashMap<>();
        addRules("", problem.rules(), rules);
        double share = 1;
        if (contract != null) {
            addRules("/contracts/" + contract, problem.contracts().get(contract).rules(), rules);
            share = problem.contracts().get(contract).share();
        }
        addRules(pointer, employee.rules(), rules);
        return new Person(
                employee,
                employee.share() == null ? share : employee.share(),
                rules,
                cellRules(employee, pointer),
                problem.frame(employee),
                symbols.alphabet().encode(employee.history()),
                published(employee));
    }

    private static void addRules(String holder, List<PostedRule> rules, Map<String, PostedRule> byPointer) {
        for (int i = 0; i < rules.size(); i++) {
            byPointer.put(Problem.POINTER + holder + "/rules/" + i, rules.get(i));
        }
    }

    private List<CellRule> cellRules(Employee employee, String pointer) {
        List<CellRule> cellRules = new ArrayList<>();
        List<String> everyShift = symbols.alphabet().names().subList(0, symbols.off());
        for (int i = 0; i < employee.leave().size(); i++) {
            cellRules.add(cellRule(
                    pointer + "/leave/" + i, employee.leave().get(i).days(), everyShift, false, 0, "is on leave"));
        }
        for (int i = 0; i < employee.unavailable().size(); i++) {
            Employee.Unavailability absence = employee.unavailable().get(i);
            List<String> shifts = absence.shifts() == null ? everyShift : absence.shifts();
            cellRules.add(cellRule(
                    pointer + "/unavailable/" + i,
                    absence.days(),
                    shifts,
                    false,
                    0,
                    "is unavailable for " + symbols.describe(shifts)));
        }
        cellRules.addAll(of(employee.id()));
        return cellRules;
    }

    private int @Nullable [] published(Employee employee) {
        Repair repair = problem.repair();
        List<String> allOff =
                Collections.nCopies(problem.horizon().days(), symbols.alphabet().name(symbols.off()));
        return repair == null ? null : symbols.alphabet().encode(repair.rows().getOrDefault(employee.id(), allOff));
    }
}
