package dev.rotamaton.roster.dated;

import dev.rotamaton.rule.Symbols;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * What leave, unavailability, a fixed cell or a request asks of some cells of one row: each holds an {@code allowed}
 * symbol, or costs {@code weight}; 0 makes it hard.
 *
 * @param description a clause with the person as its subject, such as "is on leave"
 */
@API(status = API.Status.INTERNAL)
public record CellRule(String pointer, int[] days, boolean[] allowed, int weight, String description) {
    /** Adds what it charges on one of its days to {@code costs}, by symbol. A barred one costs infinitely much. */
    public void charge(double[] costs) {
        for (int symbol = 0; symbol < allowed.length; symbol++) {
            if (!allowed[symbol]) {
                costs[symbol] += weight == 0 ? Double.POSITIVE_INFINITY : weight;
            }
        }
    }

    /** Allows every symbol that is not among {@code barred} and holds none of them. */
    public static boolean[] allBut(Symbols symbols, List<String> barred) {
        boolean[] allowed = symbols.alphabet().set(barred);
        for (int symbol = 0; symbol < allowed.length; symbol++) {
            allowed[symbol] = !allowed[symbol];
        }
        return allowed;
    }

    CellRule from(int firstDay) {
        return firstDay == 0
                ? this
                : new CellRule(
                        pointer,
                        Arrays.stream(days).filter(day -> day >= firstDay).toArray(),
                        allowed,
                        weight,
                        description);
    }
}
