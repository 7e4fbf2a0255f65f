package dev.rotamaton.solver.dated.master;

import dev.rotamaton.solver.Lanes;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.dated.model.Draft;
import dev.rotamaton.solver.dated.model.Duties;
import dev.rotamaton.solver.dated.model.DutyPrices;
import dev.rotamaton.solver.dated.model.NeedMatrix;
import dev.rotamaton.solver.dated.model.Needs;
import dev.rotamaton.solver.dated.model.Neighbourhood;
import dev.rotamaton.solver.dated.model.PriceScale;
import dev.rotamaton.solver.dated.row.Row;
import dev.rotamaton.solver.dated.row.RowPlanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The restricted master problem of column generation within a {@link Neighbourhood}, with the rest of the draft held still:
 *
 * <pre>
 * minimise    Σ(r) Σ(k in K(r)) c(k) λ(k)  +  Σ(n) f(n, s(n))
 * subject to  s(n) = h(n) + Σ(k) a(n, k) λ(k)     for each need n, with the dual y(n)
 *             Σ(k in K(r)) λ(k) = 1, λ ≥ 0        for each row r
 * </pre>
 *
 * K(r) holds the plans found so far for row r, c(k) is a plan's own cost, and a(n, k) is 1 if it serves need n. h(n) is the
 * staff from the rows held still, and f(n, s) the convex, piecewise linear cost of staff outside the need's bounds. The
 * pricing problem of row r is the plan with the least c(k) + Σ(n) y(n) a(n, k). This is the decomposition of Dantzig and
 * Wolfe (1960), as Jaumard, Semet and Vovor (1998) applied it to nurse rostering.
 *
 * <p>It is solved by the method of multipliers (Hestenes 1969; Powell 1969), not the simplex method. Within each
 * {@link ConvexCombination}, weight flows from dear columns to the cheapest at prices that follow the staffing, as in
 * pairwise Frank-Wolfe (Lacoste-Julien and Jaggi 2015), and the duals trail those prices. A pass costs one step for each
 * cell of each column and needs no factorisation, so the costs may change between passes.
 */
public final class RestrictedMaster {
    private static final double TOLERANCE = 1e-6;
    /** How far a need's price moves for each person, as a share of the typical price. */
    private static final double STIFFNESS = 0.02;

    /** The prices of a relaxed row's totals start from nothing, and have far to go. */
    private static final double RELAXED_STIFFNESS = 0.1;

    /** In a dive the prices must keep up with the pull, or rows would settle before a missed need could move them. */
    private static final double STIFFNESS_BY_PULL = 0.5;

    private static final double NOISE = 0.01;
    /** How far the duals move towards the prices in one pass. */
    private static final double TRAILING = 0.3;

    private static final int PASSES_PER_ROUND = 20;

    private static final int FURTHER_LEVELLINGS = 2;

    private final Draft draft;
    private final Needs needs;
    private final Duties duties;
    private final NeedMatrix matrix;
    private final Neighbourhood neighbourhood;
    private final boolean relaxed;
    private final Dice dice;
    private final int firstNeed;
    private final int endNeed;
    private double stiffness;
    private final double[] duals;
    private final double[] staff;
    private final double[] slopes;
    private final List<ConvexCombination> combinations = new ArrayList<>();
    private final List<RowPlanner> planners;
    private final double noise;
    private int asked;
    private long work;

    /** Starts from the draft's own pieces and keeps its running duals in {@code duals}. It uses a thread for each planner. */
    RestrictedMaster(
            Draft draft,
            PriceScale scale,
            Neighbourhood neighbourhood,
            boolean relaxed,
            double[] duals,
            List<RowPlanner> planners,
            Dice dice) {
        this.draft = draft;
        this.needs = draft.model.needs();
        this.duties = draft.model.duties();
        this.matrix = draft.model.matrix();
        this.neighbourhood = neighbourhood;
        this.relaxed = relaxed;
        this.duals = duals;
        this.planners = planners;
        this.dice = dice;
        firstNeed = needs.firstOfDay[neighbourhood.from()];
        endNeed = needs.firstOfDay[neighbourhood.to()];
        staff = new double[duals.length];
        slopes = new double[duals.length];
        stiffness = (relaxed ? RELAXED_STIFFNESS : STIFFNESS) * scale.typical();
        noise = NOISE * scale.finest();
        for (int need = firstNeed; need < endNeed; need++) {
            add(need, draft.staff[need]);
        }
        for (int row : neighbourhood.rows()) {
            Column current = column(row, draft.duties(row, neighbourhood.from(), neighbourhood.to()), planners.get(0));
            combinations.add(new ConvexCombination(row, draft.rows[row], current, duties.count(), relaxed, stiffness));
        }
    }

    /** A solution to go on from: the duals, and by row the columns with their weights. */
    public static final class Solution {
        private final double[] duals;
        private final Map<Integer, List<Weighted>> columns = new HashMap<>();

        private record Weighted(int[] piece, double weight) {}

        private Solution(double[] duals) {
            this.duals = duals.clone();
        }
    }

    public Solution solution() {
        Solution solution = new Solution(duals);
        for (ConvexCombination combination : combinations) {
            solution.columns.put(
                    combination.index,
                    combination.columns.stream()
                            .filter(column -> column.weight > 0)
                            .map(column -> new Solution.Weighted(column.piece, column.weight))
                            .toList());
        }
        return solution;
    }

    /** Takes over the solution of an earlier master for all rows and days. The columns are costed afresh, since fair shares move. */
    public void resume(Solution solution) {
        System.arraycopy(solution.duals, 0, duals, 0, duals.length);
        for (ConvexCombination combination : combinations) {
            Column first = combination.columns.get(0);
            for (Solution.Weighted earlier : solution.columns.getOrDefault(combination.index, List.of())) {
                if (!combination.holds(earlier.piece())) {
                    Column column = column(combination.index, earlier.piece(), planners.get(0));
                    combination.add(column);
                    move(combination, first, column, Math.min(first.weight, earlier.weight()));
                }
            }
        }
        IntStream.range(firstNeed, endNeed).forEach(need -> add(need, 0));
    }

    private Column column(int row, int[] piece, RowPlanner planner) {
        Row.Probe probe =
                draft.rows[row].probeInParts(neighbourhood.from(), duties.symbolsOf(piece), planner.followers());
        return new Column(piece, matrix.servedBy(row, neighbourhood.from(), piece), firstNeed, endNeed, probe);
    }

    private void add(int need, double people) {
        staff[need] += people;
        slopes[need] = needs.slope(need, staff[need], duals[need], stiffness);
    }

    Neighbourhood neighbourhood() {
        return neighbourhood;
    }

    boolean isRelaxed() {
        return relaxed;
    }

    /** Asks for a new column for each row, in random order, with some passes in between. */
    void round(RowPlanner.Effort effort) {
        for (int i = 1; i < combinations.size(); i++) {
            Collections.swap(combinations, i, dice.below(i + 1));
        }
        asked = 0;
        Lanes.run(planners.size(), (lane, abandoned) -> generate(planners.get(lane), effort));
    }

    private void generate(RowPlanner planner, RowPlanner.Effort effort) {
        int from = neighbourhood.from();
        int to = neighbourhood.to();
        DutyPrices prices = new DutyPrices(duties, to - from);
        for (ConvexCombination combination = next(prices); combination != null; combination = next(prices)) {
            double[][] ofSymbols = prices.ofSymbols(to - from);
            int[] plan = relaxed
                    ? planner.planByPricesAlone(combination.row, from, to, ofSymbols)
                    : planner.improve(
                                    combination.row,
                                    from,
                                    duties.symbolsOf(combination.cheapest.piece),
                                    ofSymbols,
                                    effort)
                            .piece();
            int[] piece = plan == null ? null : prices.cheapestDuties(plan);
            if (piece != null && !combination.holds(piece)) {
                admit(combination, column(combination.index, piece, planner));
            }
        }
    }

    /** The next combination of this round, with the prices for its planner. */
    private synchronized @Nullable ConvexCombination next(DutyPrices prices) {
        if (asked == combinations.size()) {
            return null;
        }
        for (int pass = asked * PASSES_PER_ROUND / combinations.size();
                pass < (asked + 1) * PASSES_PER_ROUND / combinations.size();
                pass++) {
            pass();
        }
        ConvexCombination combination = combinations.get(asked++);
        combination.prepare();
        shift(combination);
        matrix.price(combination.index, neighbourhood.from(), neighbourhood.to(), slopes, prices);
        // A little noise chooses among the many paths that the duals make equal.

        for (int day = 0; day < prices.ofDuty.length; day++) {
            for (int duty = 0; duty < duties.count(); duty++) {
                prices.ofDuty[day][duty] += noise * dice.fraction() - combination.rewards[day][duty];
            }
        }
        work += 8L * prices.ofDuty.length * duties.count();
        return combination;
    }

    private synchronized void admit(ConvexCombination combination, Column column) {
        combination.add(column);
        shift(combination);
    }

    private void pass() {
        for (ConvexCombination combination : combinations) {
            shift(combination);
            combination.trail(TRAILING);
        }
        for (int need = firstNeed; need < endNeed; need++) {
            duals[need] += TRAILING * (slopes[need] - duals[need]);
            add(need, 0);
        }
        work += 8L * (endNeed - firstNeed);
    }

    private double cost(ConvexCombination combination, Column column) {
        double cost = combination.cost(column);
        for (int need : column.needs) {
            cost += slopes[need];
        }
        work += column.needs.length + 10L;
        return cost;
    }

    private void shift(ConvexCombination combination) {
        List<Column> columns = combination.columns;
        Column cheapest = columns.get(0);
        Column dearest = cheapest;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; columns.size() > 1 && i < columns.size(); i++) {
            Column column = columns.get(i);
            double cost = cost(combination, column);
            if (cost < least) {
                least = cost;
                cheapest = column;
            }
            if (cost > most && column.weight > 0) {
                most = cost;
                dearest = column;
            }
        }
        combination.cheapest = cheapest;
        level(combination, dearest, cheapest, most - least);
        for (int i = 0; most - least > TOLERANCE && i < FURTHER_LEVELLINGS; i++) {
            Column other = columns.get(dice.below(columns.size()));
            if (other.weight > 0) {
                level(combination, other, cheapest, cost(combination, other) - cost(combination, cheapest));
            }
        }
    }

    /** Moves the weight that would make the two cost the same if every need in which they differ were at a bound. */
    private void level(ConvexCombination combination, Column dear, Column cheap, double difference) {
        if (difference <= TOLERANCE) {
            return;
        }
        int differing = 0;
        for (int word = 0; word < dear.needSet.length; word++) {
            differing += Long.bitCount(dear.needSet[word] ^ cheap.needSet[word]);
        }
        double weight =
                Math.min(dear.weight, difference / (stiffness * differing + combination.curvature(dear, cheap)));
        move(combination, dear, cheap, weight);
        work += 8L * differing + 4L * dear.needSet.length;
    }

    private void move(ConvexCombination combination, Column source, Column target, double weight) {
        combination.move(source, target, weight);
        for (int word = 0; word < source.needSet.length; word++) {
            addAll(word, source.needSet[word] & ~target.needSet[word], -weight);
            addAll(word, target.needSet[word] & ~source.needSet[word], weight);
        }
    }

    private void addAll(int word, long needs, double people) {
        for (long bits = needs; bits != 0; bits &= bits - 1) {
            add(firstNeed + 64 * word + Long.numberOfTrailingZeros(bits), people);
        }
    }

    /** Draws each row towards the cells that it mostly holds. */
    void pull(double strength) {
        stiffness = Math.max(stiffness, STIFFNESS_BY_PULL * strength);
        combinations.forEach(combination -> combination.pull(strength));
    }

    /**
     * Whether every row has settled on one column, and every need that they miss has its full price. Until it has, its dual
     * may still move someone.
     */
    boolean isSettled() {
        if (!combinations.stream().allMatch(combination -> combination.heaviest().weight > 0.99)) {
            return false;
        }
        for (int need = firstNeed; need < endNeed; need++) {
            int people = (int) Math.round(staff[need]);
            double valued = duals[need] * people + needs.dualValue(need, duals[need]);
            if (valued < needs.cost(need, people) / 2 && needs.cost(need, people) > 0) {
                return false;
            }
        }
        return true;
    }

    /** What the draft would cost with the combinations in it, with small misses of the demand valued at the duals. */
    double estimate() {
        double change = 0;
        for (int need = firstNeed; need < endNeed; need++) {
            change += duals[need] * staff[need]
                    + needs.dualValue(need, duals[need])
                    - needs.cost(need, draft.staff[need]);
        }
        for (ConvexCombination combination : combinations) {
            change += combination.columns.stream()
                            .mapToDouble(column -> column.weight * combination.ownCost(column))
                            .sum()
                    - combination.row.cost();
        }
        return draft.cost() + change;
    }

    /** Puts each row's heaviest column into the draft. */
    void commit() {
        combinations.forEach(combination -> draft.commit(
                combination.index,
                neighbourhood.from(),
                combination.heaviest().piece,
                planners.get(0).followers()));
    }

    /** The steps taken so far, each about a nanosecond, without those of the planners. */
    long work() {
        return work;
    }
}
