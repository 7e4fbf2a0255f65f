package dev.rotamaton.solver.dated;

import dev.rotamaton.solver.Lanes;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.dated.row.Row;
import dev.rotamaton.solver.dated.row.RowPlanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Column generation within a {@link Scope}, with the rest of the draft held still. The linear programme is solved by an
 * augmented Lagrangian instead of the simplex method: within each {@link Mixture}, weight flows from dear columns to the
 * cheapest, at prices that follow the staffing, and the duals trail those prices. A pass costs one step for each cell of
 * each column and needs no factorisation, so the costs may change between passes.
 */
final class Master {
    private static final double TOLERANCE = 1e-6;
    /** How far a need's price moves for each person, as a share of the typical price. */
    private static final double STIFFNESS = 0.1;

    private static final double NOISE = 0.01;
    /** How far the duals move towards the prices in one pass. */
    private static final double TRAILING = 0.3;

    private static final int PASSES_PER_ROUND = 10;
    private static final int FURTHER_LEVELLINGS = 2;

    private final Draft draft;
    private final Demands demands;
    private final Scope scope;
    private final boolean relaxed;
    private final Dice dice;
    private final int firstNeed;
    private final int endNeed;
    private final double stiffness;
    private final double[] duals;
    private final double[] staff;
    private final double[] slopes;
    private final List<Mixture> mixtures = new ArrayList<>();
    private final List<RowPlanner> planners;
    private int asked;
    private long work;

    /** Starts from the draft's own pieces and keeps its running duals in {@code duals}. It uses a thread for each planner. */
    Master(Draft draft, Scope scope, boolean relaxed, double[] duals, List<RowPlanner> planners, Dice dice) {
        this.draft = draft;
        this.demands = draft.model.demands();
        this.scope = scope;
        this.relaxed = relaxed;
        this.duals = duals;
        this.planners = planners;
        this.dice = dice;
        firstNeed = demands.firstOfDay[scope.from()];
        endNeed = demands.firstOfDay[scope.to()];
        staff = new double[duals.length];
        slopes = new double[duals.length];
        stiffness = STIFFNESS * draft.model.typicalPrice();
        for (int need = firstNeed; need < endNeed; need++) {
            add(need, draft.staff[need]);
        }
        for (int row : scope.rows()) {
            Column current = column(row, draft.rows[row].symbols(scope.from(), scope.to()), planners.get(0));
            mixtures.add(new Mixture(row, draft.rows[row], current, demands.symbols, relaxed, stiffness));
        }
    }

    private Column column(int row, int[] piece, RowPlanner planner) {
        Row.Probe probe = draft.rows[row].probeInParts(scope.from(), piece, planner.followers());
        return new Column(piece, demands.servedBy(row, scope.from(), piece), firstNeed, endNeed, probe);
    }

    private void add(int need, double people) {
        staff[need] += people;
        slopes[need] = demands.slope(need, staff[need], duals[need], stiffness);
    }

    /** Asks for a new column for each row, in random order, with some passes in between. */
    void round(RowPlanner.Effort effort) {
        for (int i = 1; i < mixtures.size(); i++) {
            Collections.swap(mixtures, i, dice.below(i + 1));
        }
        asked = 0;
        Lanes.run(planners.size(), (lane, abandoned) -> generate(planners.get(lane), effort));
    }

    private void generate(RowPlanner planner, RowPlanner.Effort effort) {
        double[][] prices = new double[scope.to() - scope.from()][demands.symbols];
        for (Mixture mixture = next(prices); mixture != null; mixture = next(prices)) {
            int[] piece = relaxed
                    ? planner.planByPricesAlone(mixture.row, scope.from(), scope.to(), prices)
                    : planner.plan(mixture.row, scope.from(), scope.to(), prices, false, effort)
                            .piece();
            if (piece != null && !mixture.holds(piece)) {
                admit(mixture, column(mixture.index, piece, planner));
            }
        }
    }

    /** The next mixture of this round, with the prices for its planner. */
    private synchronized @Nullable Mixture next(double[][] prices) {
        if (asked == mixtures.size()) {
            return null;
        }
        for (int pass = asked * PASSES_PER_ROUND / mixtures.size();
                pass < (asked + 1) * PASSES_PER_ROUND / mixtures.size();
                pass++) {
            pass();
        }
        Mixture mixture = mixtures.get(asked++);
        mixture.prepare();
        demands.price(mixture.index, scope.from(), scope.to(), slopes, prices);
        // A little noise chooses among the many paths that the duals make equal.
        double noise = NOISE * draft.model.finestPrice();
        for (int day = 0; day < prices.length; day++) {
            for (int symbol = 0; symbol < demands.symbols; symbol++) {
                prices[day][symbol] += noise * dice.fraction() - mixture.rewards[day][symbol];
            }
        }
        work += 8L * prices.length * demands.symbols;
        return mixture;
    }

    private synchronized void admit(Mixture mixture, Column column) {
        mixture.add(column);
        shift(mixture);
    }

    private void pass() {
        for (Mixture mixture : mixtures) {
            shift(mixture);
            mixture.trail(TRAILING);
        }
        for (int need = firstNeed; need < endNeed; need++) {
            duals[need] += TRAILING * (slopes[need] - duals[need]);
            add(need, 0);
        }
        work += 8L * (endNeed - firstNeed);
    }

    private double cost(Mixture mixture, Column column) {
        double cost = mixture.cost(column);
        for (int need : column.needs) {
            cost += slopes[need];
        }
        work += column.needs.length + 10L;
        return cost;
    }

    private void shift(Mixture mixture) {
        List<Column> columns = mixture.columns;
        Column cheapest = columns.get(0);
        Column dearest = cheapest;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; columns.size() > 1 && i < columns.size(); i++) {
            Column column = columns.get(i);
            double cost = cost(mixture, column);
            if (cost < least) {
                least = cost;
                cheapest = column;
            }
            if (cost > most && column.weight > 0) {
                most = cost;
                dearest = column;
            }
        }
        level(mixture, dearest, cheapest, most - least);
        for (int i = 0; most - least > TOLERANCE && i < FURTHER_LEVELLINGS; i++) {
            Column other = columns.get(dice.below(columns.size()));
            if (other.weight > 0) {
                level(mixture, other, cheapest, cost(mixture, other) - cost(mixture, cheapest));
            }
        }
    }

    /** Moves the weight that would make the two cost the same if every need in which they differ were at a bound. */
    private void level(Mixture mixture, Column dear, Column cheap, double difference) {
        if (difference <= TOLERANCE) {
            return;
        }
        int differing = 0;
        for (int word = 0; word < dear.needSet.length; word++) {
            differing += Long.bitCount(dear.needSet[word] ^ cheap.needSet[word]);
        }
        double weight = Math.min(dear.weight, difference / (stiffness * differing + mixture.curvature(dear, cheap)));
        mixture.move(dear, cheap, weight);
        for (int word = 0; word < dear.needSet.length; word++) {
            addAll(word, dear.needSet[word] & ~cheap.needSet[word], -weight);
            addAll(word, cheap.needSet[word] & ~dear.needSet[word], weight);
        }
        work += 8L * differing + 4L * dear.needSet.length;
    }

    private void addAll(int word, long needs, double people) {
        for (long bits = needs; bits != 0; bits &= bits - 1) {
            add(firstNeed + 64 * word + Long.numberOfTrailingZeros(bits), people);
        }
    }

    /** Draws each row towards the cells that it mostly holds. */
    void pull(double strength) {
        mixtures.forEach(mixture -> mixture.pull(strength));
    }

    /** Whether every row has settled on one column. */
    boolean isWhole() {
        return mixtures.stream().allMatch(mixture -> mixture.heaviest().weight > 0.99);
    }

    /** What the draft would cost with the mixtures in it, with small misses of the demand valued at the duals. */
    double estimate() {
        double change = 0;
        for (int need = firstNeed; need < endNeed; need++) {
            change += duals[need] * staff[need]
                    + demands.dualValue(need, duals[need])
                    - demands.cost(need, draft.staff[need]);
        }
        for (Mixture mixture : mixtures) {
            change += mixture.columns.stream()
                            .mapToDouble(column -> column.weight * mixture.ownCost(column))
                            .sum()
                    - mixture.row.cost();
        }
        return draft.cost() + change;
    }

    /** Puts each row's heaviest column into the draft. */
    void commit() {
        mixtures.forEach(mixture -> draft.commit(
                mixture.index,
                scope.from(),
                mixture.heaviest().piece,
                planners.get(0).followers()));
    }

    /** The steps taken so far, each about a nanosecond, without those of the planners. */
    long work() {
        return work;
    }
}
