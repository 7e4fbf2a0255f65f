package dev.rotamaton.solver.dated;

import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.dated.Person;
import dev.rotamaton.roster.dated.Shares;
import dev.rotamaton.solver.dated.row.Followers;
import dev.rotamaton.solver.dated.row.Resource;
import dev.rotamaton.solver.dated.row.Row;
import dev.rotamaton.solver.dated.row.RowModel;
import java.util.Arrays;
import java.util.List;

/** A roster being worked on: its rows, the staff on each need, and its whole cost, kept in step. Not thread-safe. */
final class Draft {
    /** Costs that differ by less are taken as equal. */
    static final double ROUNDING = 1e-3;

    final DatedModel model;
    final Row[] rows;
    final int[] staff;

    private final Demands demands;
    private double cost;

    /** Its rows are yet to be planned, and count for nothing until they are. */
    Draft(DatedModel model) {
        this.model = model;
        this.demands = model.demands();
        rows = model.rows().stream().map(row -> new Row(row, model.weights())).toArray(Row[]::new);
        staff = new int[demands.min.length];
        recount();
    }

    void copy(Draft other) {
        for (int row = 0; row < rows.length; row++) {
            rows[row].copy(other.rows[row]);
        }
        System.arraycopy(other.staff, 0, staff, 0, staff.length);
        cost = other.cost;
    }

    double cost() {
        return cost;
    }

    /** Puts a piece that has been probed into a row. */
    void commit(int row, int from, int[] piece, Followers followers) {
        Row changed = rows[row];
        for (int day = from; day < from + piece.length; day++) {
            if (!changed.isPlanned() || changed.symbol(day) != piece[day - from]) {
                cost += (changed.isPlanned() ? serve(row, day, changed.symbol(day), -1) : 0)
                        + serve(row, day, piece[day - from], 1);
            }
        }
        cost -= changed.isPlanned() ? changed.cost() : 0;
        changed.commit(from, piece, followers);
        cost += changed.cost();
    }

    /** Counts a cell in or out of its needs, and returns what that does to their cost. */
    private double serve(int row, int day, int symbol, int people) {
        double change = 0;
        for (int need : demands.served[row][day * demands.symbols + symbol]) {
            change += demands.cost(need, staff[need] + people) - demands.cost(need, staff[need]);
            staff[need] += people;
        }
        return change;
    }

    /** Sets each fair share from the totals that the rows now hold. Only then is the cost of fairness the true one. */
    void reshare() {
        reshare(0);
    }

    /**
     * Sets the shares as if everyone were due so many days' worth more. A search holds the shares still while it moves rows,
     * and would otherwise never see that a different total can be shared more evenly.
     */
    void reshare(double extraDays) {
        for (int entry = 0; entry < model.shares().size(); entry++) {
            Shares shares = model.shares().get(entry);
            int[] resources = new int[rows.length];
            long[] amounts = new long[rows.length];
            for (int row = 0; row < rows.length; row++) {
                resources[row] = rows[row].model().resources().stream()
                        .map(Resource::fairness)
                        .toList()
                        .indexOf(entry);
                amounts[row] = resources[row] < 0 ? 0 : rows[row].total(resources[row]);
            }
            double[] due = shares.due(amounts);
            for (int row = 0; row < rows.length; row++) {
                if (resources[row] >= 0) {
                    Resource total = rows[row].model().resources().get(resources[row]);
                    rows[row].setBounds(
                            resources[row],
                            shares.fairness().allowance(due[row] + extraDays * total.largestStep() / total.perUnit()));
                }
            }
        }
        recount();
    }

    private void recount() {
        cost = 0;
        for (int need = 0; need < staff.length; need++) {
            cost += demands.cost(need, staff[need]);
        }
        for (Row row : rows) {
            cost += row.isPlanned() ? row.cost() : 0;
        }
    }

    /** The roster as it was published, or else with every day off. */
    static Roster unplanned(DatedProblem problem, List<Person> people) {
        int days = problem.horizon().days();
        int[] cells = new int[people.size() * days];
        Arrays.fill(cells, problem.symbols().off());
        for (int row = 0; row < people.size(); row++) {
            int[] published = people.get(row).published();
            if (published != null) {
                System.arraycopy(published, 0, cells, row * days, days);
            }
        }
        return problem.roster(cells);
    }

    /** The past followed by the open days. */
    Roster roster() {
        DatedProblem problem = model.problem();
        int[] cells = unplanned(
                        problem, model.rows().stream().map(RowModel::person).toList())
                .cells();
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(
                    rows[row].symbols(0, model.days()),
                    0,
                    cells,
                    row * problem.horizon().days() + problem.firstOpenDay(),
                    model.days());
        }
        return problem.roster(cells);
    }
}
