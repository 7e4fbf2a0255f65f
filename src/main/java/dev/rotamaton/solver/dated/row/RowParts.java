package dev.rotamaton.solver.dated.row;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Ints;
import dev.rotamaton.automaton.Machine;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.dated.CellRule;
import dev.rotamaton.roster.dated.Fairness;
import dev.rotamaton.roster.dated.Growth;
import dev.rotamaton.roster.dated.Person;
import dev.rotamaton.roster.dated.Shares;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Form;
import dev.rotamaton.rule.Frame;
import dev.rotamaton.rule.Weekends;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One person's rules and fair shares, sorted into the factors of a graph, resources and side constraints. */
final class RowParts {
    private static final int LONGEST_WINDOW_TRIED = 21;
    private static final int LONGEST_CHEAP_WINDOW = 7;

    /** A total over more days is no factor: a state would fix its count at the ends of every window that is re-planned. */
    private static final int LONGEST_TOTAL_TRIED = 7;

    /**
     * A form that needs states.
     *
     * @param identity equal wherever the form is
     * @param order the lowest get the room in the graph first
     * @param isWindow whether the planner can follow it as a sum, and so needs it in the graph less
     * @param instead keeps the form in another way, if there is no room. It is given one machine for everyone who shares
     *     the factor, so that they share its table of steps too.
     */
    record Factor(
            Object identity,
            Machine<?> machine,
            Layers.Role role,
            int weight,
            int order,
            boolean isWindow,
            Consumer<Machine<?>> instead) {}

    /** What becomes of the amount outside a total's bounds. */
    private record Charge(int weight, int perUnit, int fairness, Growth growth) {
        static Charge of(PostedRule posted, Form.Tally tally) {
            return new Charge(posted.weight(), tally.perUnit(), -1, Growth.LINEAR);
        }
    }

    final Person person;

    /** The history and the past. */
    final int[] over;

    final double[][] cellCosts;
    final List<Factor> shared = new ArrayList<>();

    /** The factors that read this person's leave. */
    final List<Factor> own = new ArrayList<>();

    final List<WindowLimit> windows = new ArrayList<>();
    final List<RowModel.SideConstraint> sideConstraints = new ArrayList<>();

    /** Those that read a meter count it from 1, in the order of the factors that count. */
    final List<Resource> resources = new ArrayList<>();

    private final Frame frame;
    private final boolean windowsInTheGraph;

    RowParts(int row, Person person, List<Shares> shares, boolean windowsInTheGraph, Budget budget) {
        this.windowsInTheGraph = windowsInTheGraph;
        this.person = person;
        frame = person.frame();
        int[] published = person.published();
        over = published == null ? person.history() : Arrays.copyOf(person.word(published), frame.past());
        cellCosts = cellCosts(person);
        for (PostedRule posted : person.rulesInForce().values()) {
            List<Form> forms = posted.rule().forms(frame, budget.renewed());
            for (int i = 0; i < forms.size(); i++) {
                add(posted, forms.get(i), List.of(posted.rule(), posted.weight(), i));
            }
        }
        for (int entry = 0; entry < shares.size(); entry++) {
            if (shares.get(entry).takesPart(row)) {
                addShare(shares.get(entry), entry, row);
            }
        }
        shared.sort(Comparator.comparingInt(Factor::order));
        own.sort(Comparator.comparingInt(Factor::order));
        budget.poll(10L * frame.length() * frame.symbols().size());
    }

    /** Equal for people who can share a graph. */
    Object sharing() {
        return List.of(over.length, shared.stream().map(Factor::identity).toList());
    }

    private void add(PostedRule posted, Form form, Object identity) {
        if (form instanceof Form.Tally tally) {
            long before = chargedSince(frame.history(), tally.counter());
            addTotal(tally.counter(), identity, before, tally.bounds(), Charge.of(posted, tally));
            return;
        }
        Machine<?> machine = form.machine(posted.isHard());
        boolean personal = posted.rule().readsLeave(frame);
        int order = posted.isHard() ? 1 : 2;
        Consumer<Machine<?>> instead =
                followed -> sideConstraints.add(new RowModel.SideConstraint(followed, posted.weight()));
        boolean worthTrying = true;
        if (form instanceof Form.Sliding sliding) {
            order += 2;
            instead = unused -> windows.add(WindowLimit.of(sliding, posted.weight(), frame, over));
            worthTrying = windowsInTheGraph
                    ? sliding.length() <= LONGEST_WINDOW_TRIED
                    : sliding.length() <= LONGEST_CHEAP_WINDOW && !personal;
        } else if (form instanceof Form.Piecewise periods
                && periods.pieces().stream().allMatch(RowParts::isPlainTotal)) {
            order += 4;
            instead = unused -> periods.pieces().forEach(piece -> addPeriodTotal(posted, piece));
            worthTrying = periods.pieces().stream().allMatch(piece -> piece.days() <= LONGEST_TOTAL_TRIED);
        }
        if (worthTrying) {
            Layers.Role role = posted.isHard() ? Layers.Role.BARS : Layers.Role.PENALISES;
            (personal ? own : shared)
                    .add(new Factor(
                            identity, machine, role, posted.weight(), order, form instanceof Form.Sliding, instead));
        } else {
            instead.accept(machine);
        }
    }

    private static boolean isPlainTotal(Form.Piecewise.Piece piece) {
        return piece.form() instanceof Form.Tally tally && tally.counter() instanceof Machine.Weighing;
    }

    /** A period counts its history, but is not charged for what is over. */
    private void addPeriodTotal(PostedRule posted, Form.Piecewise.Piece piece) {
        Form.Tally tally = (Form.Tally) piece.form();
        Machine<?> counter = piece.confine(tally.counter(), frame.length());
        long before = Math.min(chargedSince(0, counter), tally.bounds().max());
        addTotal(counter, piece, before, tally.bounds(), Charge.of(posted, tally));
    }

    private void addShare(Shares shares, int entry, int row) {
        Fairness fairness = shares.fairness();
        Machine<?> counter = Weekends.worked(frame);
        if (fairness.measure() != Fairness.Measure.WEEKENDS) {
            int[][] weights = shares.weights(row);
            counter = new Machine.Weighing(IntStream.range(0, frame.length())
                    .mapToObj(day -> weights[Math.max(0, day - frame.history())])
                    .toArray(int[][]::new));
        }
        addTotal(
                counter,
                Fairness.Measure.WEEKENDS,
                chargedSince(frame.history(), counter),
                Bounds.ANY,
                new Charge(fairness.weight(), fairness.amountPerUnit(), entry, fairness.growth()));
    }

    /** What the days that are over have added, from day {@code first} on. */
    private <S> long chargedSince(int first, Machine<S> counter) {
        long charged = 0;
        S state = counter.start();
        for (int day = 0; day < over.length; day++) {
            Machine.Step<S> step = counter.step(state, day % counter.period(), over[day]);
            charged += day < first ? 0 : step.cost();
            state = step.next();
        }
        return charged;
    }

    private void addTotal(Machine<?> counter, Object identity, long before, Bounds bounds, Charge charge) {
        if (!(counter instanceof Machine.Weighing weighing)) {
            shared.add(new Factor(identity, counter, Layers.Role.COUNTS, 1, 0, false, unused -> {}));
            int meter = (int) shared.stream()
                    .filter(factor -> factor.role() == Layers.Role.COUNTS)
                    .count();
            resources.add(new Resource(
                    null,
                    meter,
                    before,
                    1,
                    1,
                    bounds,
                    charge.weight(),
                    charge.perUnit(),
                    charge.fairness(),
                    charge.growth()));
            return;
        }
        int[][] onCell = new int[cellCosts.length][];
        int off = frame.symbols().off();
        long settled = before;
        int grain = 0;
        int largest = 1;
        for (int day = 0; day < onCell.length; day++) {
            onCell[day] = weighing.weights()[(frame.past() + day) % weighing.period()];
            // Leave is settled beforehand, so that its odd minutes do not make the grain finer.
            if (onCell[day][off] > 0 && allowsOnly(day, off)) {
                settled += onCell[day][off];
                onCell[day] = new int[onCell[day].length];
            }
            for (int amount : onCell[day]) {
                grain = Ints.commonDivisor(grain, amount);
                largest = Math.max(largest, amount);
            }
        }
        resources.add(new Resource(
                onCell,
                0,
                settled,
                Math.max(1, grain),
                largest,
                bounds,
                charge.weight(),
                charge.perUnit(),
                charge.fairness(),
                charge.growth()));
    }

    private boolean allowsOnly(int day, int only) {
        return IntStream.range(0, cellCosts[day].length)
                .allMatch(symbol -> symbol == only || cellCosts[day][symbol] == Double.POSITIVE_INFINITY);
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
                rule.charge(costs[open]);
            }
        }
        return costs;
    }
}
