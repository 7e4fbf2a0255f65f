package dev.rotamaton.solver.dated;

import dev.rotamaton.automaton.Ints;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.dated.Employee;
import dev.rotamaton.roster.dated.Need;
import dev.rotamaton.solver.dated.row.Weights;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The needs of the open days as flat arrays, ordered by day, and for each row the needs that each of its cells would serve.
 * Immutable.
 */
final class Demands {
    final List<Need> needs;
    final int[] min;
    final int[] max;
    final double[] under;
    final double[] over;
    /** The needs of a day run from {@code firstOfDay[day]} up to {@code firstOfDay[day + 1]}. */
    final int[] firstOfDay;
    /** By row, then {@code day * symbols + symbol}. People with the same skills share their table. */
    final int[][][] served;

    final int symbols;

    Demands(DatedProblem problem, Weights weights) {
        int open = problem.firstOpenDay();
        int days = problem.horizon().days() - open;
        symbols = problem.symbols().size();
        needs = Need.allOf(problem).stream()
                .sorted(Comparator.comparingInt(Need::day))
                .toList();
        min = needs.stream().mapToInt(need -> need.wanted().min()).toArray();
        max = needs.stream().mapToInt(need -> need.wanted().max()).toArray();
        under = needs.stream()
                .mapToDouble(need -> need.wanted().min() == 0 ? 0 : weigh(need.underWeight(), weights))
                .toArray();
        over = needs.stream()
                .mapToDouble(need -> need.wanted().hasMax() ? weigh(need.overWeight(), weights) : 0)
                .toArray();
        firstOfDay = new int[days + 1];
        needs.forEach(need -> firstOfDay[need.day() - open + 1]++);
        Arrays.parallelPrefix(firstOfDay, Integer::sum);

        Set<String> asked =
                needs.stream().map(Need::skill).filter(Objects::nonNull).collect(Collectors.toSet());
        Map<Set<String>, int[][]> bySkills = new HashMap<>();
        served = problem.employees().stream()
                .map(employee -> bySkills.computeIfAbsent(
                        employee.skills().stream().filter(asked::contains).collect(Collectors.toSet()),
                        unseen -> tableOf(employee, open, days)))
                .toArray(int[][][]::new);
    }

    private static double weigh(int weight, Weights weights) {
        return weight == 0 ? weights.hardDemand() : weight * weights.penalty();
    }

    private int[][] tableOf(Employee employee, int open, int days) {
        int[][] table = new int[days * symbols][];
        Arrays.fill(table, new int[0]);
        for (int index = 0; index < needs.size(); index++) {
            Need need = needs.get(index);
            if (need.counts(employee)) {
                int cell = (need.day() - open) * symbols + need.symbol();
                table[cell] = Arrays.copyOf(table[cell], table[cell].length + 1);
                table[cell][table[cell].length - 1] = index;
            }
        }
        return table;
    }

    double cost(int need, double staff) {
        return staff < min[need]
                ? under[need] * (min[need] - staff)
                : staff > max[need] ? over[need] * (staff - max[need]) : 0;
    }

    double slope(int need, double staff, double dual, double stiffness) {
        return slope(staff, min[need], max[need], under[need], over[need], dual, stiffness);
    }

    /**
     * The slope of a cost as an augmented Lagrangian sees it: {@code dual} where the amount just meets a bound, changing by
     * {@code stiffness} for each unit, and never steeper than the weights.
     */
    static double slope(double amount, int min, int max, double under, double over, double dual, double stiffness) {
        double shortage = dual + stiffness * (amount - min);
        if (shortage < 0) {
            return shortage < -under ? -under : shortage;
        }
        double surplus = dual + stiffness * (amount - max);
        return surplus < 0 ? 0 : surplus > over ? over : surplus;
    }

    double clamp(int need, double dual) {
        return Math.max(-under[need], Math.min(over[need], dual));
    }

    /** The least, over all staffings, of the need's cost less what its staff is paid at a clamped price. */
    double dualValue(int need, double dual) {
        return -dual * (dual < 0 ? min[need] : max[need]);
    }

    /** The needs that a piece of a row serves. */
    int[] servedBy(int row, int from, int[] piece) {
        Ints all = new Ints();
        for (int day = 0; day < piece.length; day++) {
            for (int need : served[row][(from + day) * symbols + piece[day]]) {
                all.add(need);
            }
        }
        return all.toArray();
    }

    /** Writes the price of each symbol for one row, from day {@code from} on: the sum over the needs that it would serve. */
    void price(int row, int from, int to, double[] needPrices, double[][] prices) {
        for (int day = from; day < to; day++) {
            for (int symbol = 0; symbol < symbols; symbol++) {
                double sum = 0;
                for (int need : served[row][day * symbols + symbol]) {
                    sum += needPrices[need];
                }
                prices[day - from][symbol] = sum;
            }
        }
    }
}
