package dev.rotamaton.solver.dated.row;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Ints;
import dev.rotamaton.automaton.Machine;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.dated.CellRule;
import dev.rotamaton.roster.dated.Fairness;
import dev.rotamaton.roster.dated.Person;
import dev.rotamaton.roster.dated.Shares;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Form;
import dev.rotamaton.rule.Frame;
import dev.rotamaton.rule.Weekends;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compiles people's rules. Totals become resources; the other forms are multiplied into a graph, which people share if
 * those forms are the same; and what would make it too wide stays beside it.
 */
public final class RowCompiler {
    private static final int WIDEST = 200;
    private static final int LONGEST_WINDOW_TRIED = 32;

    /** A form that needs states. {@code identity} is equal wherever the form is. */
    private record Factor(Object identity, Machine<?> machine, Layers.Role role, int weight, int order) {}

    /** One person's forms. The resources that read a meter count it from 1, in the order of the factors that count. */
    private record Draft(
            int row,
            Person person,
            int[] over,
            List<Factor> factors,
            List<RowModel.Beside> beside,
            List<Resource> resources) {
        Object sharing() {
            return List.of(over.length, factors.stream().map(Factor::identity).toList());
        }
    }

    private final List<Shares> shares;
    private final int widest;
    private final Budget budget;

    public RowCompiler(List<Shares> shares, Budget budget) {
        this(shares, WIDEST, budget);
    }

    /** A graph may have {@code widest} nodes on a day, and four times as many before it is reduced. */
    RowCompiler(List<Shares> shares, int widest, Budget budget) {
        this.widest = widest;
        this.shares = shares;
        this.budget = budget;
    }

    /** A model for each person, whose place in the list is their row in the fairness entries. */
    public List<RowModel> compile(List<Person> people) {
        Map<Object, List<Draft>> groups = new LinkedHashMap<>();
        for (int row = 0; row < people.size(); row++) {
            Draft draft = draft(row, people.get(row));
            groups.computeIfAbsent(draft.sharing(), unseen -> new ArrayList<>()).add(draft);
        }
        RowModel[] models = new RowModel[people.size()];
        groups.values().forEach(members -> compileGroup(members, models));
        return List.of(models);
    }

    public RowModel compile(int row, Person person) {
        RowModel[] models = new RowModel[row + 1];
        compileGroup(List.of(draft(row, person)), models);
        return models[row];
    }

    private Draft draft(int row, Person person) {
        Frame frame = person.frame();
        int[] published = person.published();
        int[] over = published == null ? person.history() : Arrays.copyOf(person.word(published), frame.past());
        Draft draft = new Draft(row, person, over, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (PostedRule posted : person.rules().values()) {
            List<Form> forms = posted.rule().forms(frame, budget.renewed());
            for (int i = 0; i < forms.size(); i++) {
                add(draft, posted, forms.get(i), List.of(posted.rule(), posted.weight(), i));
            }
        }
        for (int entry = 0; entry < shares.size(); entry++) {
            if (shares.get(entry).takesPart(row)) {
                addShare(draft, entry);
            }
        }
        budget.poll(10L * frame.length() * frame.symbols().size());
        return draft;
    }

    private void add(Draft draft, PostedRule posted, Form form, Object identity) {
        if (form instanceof Form.Tally tally) {
            addTotal(draft, tally.counter(), identity, tally.bounds(), posted.weight(), 1, -1);
            return;
        }
        Machine<?> machine = form.machine(posted.isHard());
        // Paid leave makes a window's weights a person's own, and a graph for one person is not worth building.
        if (form instanceof Form.Sliding sliding
                && (sliding.length() > LONGEST_WINDOW_TRIED
                        || hasPaidLeave(draft.person().frame(), sliding))) {
            draft.beside().add(new RowModel.Beside(machine, posted.weight()));
            return;
        }
        int order = (posted.isHard() ? 1 : 2) + (form instanceof Form.Sliding ? 2 : 0);
        draft.factors()
                .add(new Factor(
                        identity,
                        machine,
                        posted.isHard() ? Layers.Role.BARS : Layers.Role.PENALISES,
                        posted.weight(),
                        order));
    }

    private static boolean hasPaidLeave(Frame frame, Form.Sliding sliding) {
        int off = frame.symbols().off();
        return IntStream.range(0, frame.length())
                .anyMatch(day -> frame.timeline().leaveMinutes(day) > 0 && sliding.weight(day, off) > 0);
    }

    private void addShare(Draft draft, int entry) {
        Fairness fairness = shares.get(entry).fairness();
        Frame frame = draft.person().frame();
        Machine<?> counter = Weekends.worked(frame);
        if (fairness.measure() != Fairness.Measure.WEEKENDS) {
            int[][] weights = shares.get(entry).weights(draft.row());
            counter = new Machine.Weighing(IntStream.range(0, frame.length())
                    .mapToObj(day -> weights[Math.max(0, day - frame.history())])
                    .toArray(int[][]::new));
        }
        addTotal(
                draft,
                counter,
                Fairness.Measure.WEEKENDS,
                Bounds.ANY,
                fairness.weight(),
                fairness.amountPerUnit(),
                entry);
    }

    private <S> void addTotal(
            Draft draft, Machine<S> counter, Object identity, Bounds bounds, int weight, int perUnit, int fairness) {
        Frame frame = draft.person().frame();
        long before = 0;
        S state = counter.start();
        for (int day = 0; day < draft.over().length; day++) {
            Machine.Step<S> step = counter.step(state, day % counter.period(), draft.over()[day]);
            before += day < frame.history() ? 0 : step.cost();
            state = step.next();
        }
        if (counter instanceof Machine.Weighing weighing) {
            int[][] onCell = IntStream.range(frame.past(), frame.length())
                    .mapToObj(day -> weighing.weights()[day % weighing.period()])
                    .toArray(int[][]::new);
            int[] amounts = Arrays.stream(weighing.weights())
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            int grain = Math.max(1, Arrays.stream(amounts).reduce(0, Ints::commonDivisor));
            int largest = Math.max(1, Arrays.stream(amounts).max().orElse(1));
            draft.resources().add(new Resource(onCell, 0, before, grain, largest, bounds, weight, perUnit, fairness));
        } else {
            draft.factors().add(new Factor(identity, counter, Layers.Role.COUNTS, 1, 0));
            int meter = (int) draft.factors().stream()
                    .filter(factor -> factor.role() == Layers.Role.COUNTS)
                    .count();
            draft.resources().add(new Resource(null, meter, before, 1, 1, bounds, weight, perUnit, fairness));
        }
    }

    private void compileGroup(List<Draft> members, RowModel[] models) {
        Frame frame = members.get(0).person().frame();
        Layers layers =
                Layers.everything(frame.length() - frame.past(), frame.symbols().size(), members.size());
        List<RowModel.Beside> beside = new ArrayList<>();
        for (Factor factor : members.get(0).factors().stream()
                .sorted(Comparator.comparingInt(Factor::order))
                .toList()) {
            Optional<Layers> product = multiply(layers, factor, members);
            if (product.isEmpty()) {
                beside.add(new RowModel.Beside(factor.machine(), factor.weight()));
            }
            layers = product.orElse(layers);
        }
        layers = layers.reduced();
        RowGraph graph = new RowGraph(layers);
        for (int member = 0; member < members.size(); member++) {
            Draft draft = members.get(member);
            models[draft.row()] = new RowModel(
                    draft.person(),
                    graph,
                    layers.entries()[member],
                    draft.over(),
                    cellCosts(draft.person()),
                    draft.resources(),
                    Stream.concat(beside.stream(), draft.beside().stream()).toList());
        }
    }

    private Optional<Layers> multiply(Layers layers, Factor factor, List<Draft> members) {
        MachineTable<?> table =
                new MachineTable<>(factor.machine(), members.get(0).person().frame());
        int[] states =
                members.stream().mapToInt(member -> table.after(member.over())).toArray();
        boolean needed = factor.role() == Layers.Role.COUNTS;
        return layers.times(
                        table,
                        states,
                        factor.role(),
                        factor.weight(),
                        needed ? Integer.MAX_VALUE / 2 : 4 * widest,
                        budget)
                .map(product -> product.width() > widest / 4 ? product.reduced() : product)
                .filter(product -> needed || product.width() <= widest + members.size());
    }

    private static double[][] cellCosts(Person person) {
        Frame frame = person.frame();
        double[][] costs = new double[frame.length() - frame.past()][];
        double[] free = new double[frame.symbols().size()];
        Arrays.fill(costs, free);
        for (CellRule rule : person.cellRules()) {
            for (int day : rule.days()) {
                int open = day + frame.history() - frame.past();
                costs[open] = costs[open].clone();
                for (int symbol = 0; symbol < free.length; symbol++) {
                    costs[open][symbol] +=
                            rule.allowed()[symbol] ? 0 : rule.weight() == 0 ? Double.POSITIVE_INFINITY : rule.weight();
                }
            }
        }
        return costs;
    }
}
