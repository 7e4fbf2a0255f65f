package dev.rotamaton.solver.reroute;

import dev.rotamaton.automaton.ArcTable;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Homeward;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.model.Staffing;
import java.util.Optional;

/** A closed walk in the product, one arc for each cell of the roster, with its {@link Cover} kept in step. */
final class Walk {
    private static final int NOISE = Integer.getInteger("noise", 1024);
    private static final int LOOKAHEAD = Integer.getInteger("look", 10);

    final int[] arcs;
    final Cover cover;
    final PathFinder finder;

    private final CycleGraph graph;
    private final ArcTable table;
    private final Dice dice;
    private final int length;

    Walk(CycleGraph graph, ArcTable table, Staffing staffing, Dice dice) {
        this.graph = graph;
        this.table = table;
        this.dice = dice;
        length = staffing.teams() * staffing.period();
        arcs = new int[length];
        cover = new Cover(staffing);
        finder = new PathFinder(table, staffing.symbols());
    }

    int symbol(int cell) {
        return table.symbol()[arcs[cell]];
    }

    int[] cells() {
        int[] cells = new int[length];
        for (int cell = 0; cell < length; cell++) {
            cells[cell] = symbol(cell);
        }
        return cells;
    }

    /** Builds a new walk week by week, each the cheapest given those before it. False if there is no closed walk at all. */
    boolean rebuild(Budget budget) {
        Optional<Homeward> found = Homeward.find(graph, length, dice.below(graph.firstNode(1)), budget);
        if (found.isEmpty()) {
            return false;
        }
        Homeward homeward = found.get();
        cover.clear();
        for (int cell = 0, node = homeward.home(); cell < length; node = table.to()[arcs[cell - 1]]) {
            int days = Math.min(LOOKAHEAD, length - cell);
            for (int day = 0; day < days; day++) {
                int rows = (cell + day) / cover.period + 1;
                float filled = (float) rows * cover.period / length;
                int firstSlot = (cell + day) % cover.period * cover.symbols;
                for (int symbol = 0; symbol < cover.symbols; symbol++) {
                    finder.costs[day * cover.symbols + symbol] =
                            cover.costWhileFilling(firstSlot + symbol, filled) + dice.below(NOISE);
                }
            }
            int firstNode = graph.firstNode((cell + days) % graph.period());
            int remaining = length - cell - days;
            finder.find(node, cell % graph.period(), days, end -> homeward.leadsHome(firstNode + end, remaining));
            budget.poll((long) days * table.width());
            for (int day = 0; day < (remaining == 0 ? days : 7); day++, cell++) {
                arcs[cell] = finder.path[day];
                cover.add(cell % cover.period * cover.symbols + symbol(cell));
            }
        }
        return true;
    }

    /** Takes {@code days} cells from {@code first} on out of the cover, and prices every symbol on each of them. */
    void lift(int first, int days) {
        count(first, days, false);
        int symbols = cover.symbols;
        for (int day = 0, slot = first % cover.period * symbols; day < days; day++) {
            long noise = 0;
            for (int symbol = 0; symbol < symbols; symbol++, slot++, noise >>>= 16) {
                noise = symbol % 4 == 0 ? dice.nextLong() : noise;
                finder.costs[day * symbols + symbol] =
                        cover.costOfOneMore(slot) + (int) (((noise & 0xFFFF) * NOISE) >> 16);
            }
            slot = slot == cover.period * symbols ? 0 : slot;
        }
    }

    /** Finds the cheapest path between the ends of those cells. */
    void findDetour(int first, int days) {
        finder.find(
                table.from()[arcs[first]], first % graph.period(), days, table.to()[arcs[(first + days - 1) % length]]);
    }

    /** Exchanges the arcs of those cells with {@code others}. Doing so twice restores both. */
    void exchange(int first, int days, int[] others) {
        for (int day = 0, cell = first; day < days; day++, cell = cell + 1 == length ? 0 : cell + 1) {
            int arc = arcs[cell];
            arcs[cell] = others[day];
            others[day] = arc;
        }
    }

    void count(int first, int days, boolean in) {
        int slots = cover.period * cover.symbols;
        for (int day = 0, cell = first, slot = first % cover.period * cover.symbols; day < days; day++) {
            if (in) {
                cover.add(slot + symbol(cell));
            } else {
                cover.remove(slot + symbol(cell));
            }
            cell = cell + 1 == length ? 0 : cell + 1;
            slot = slot + cover.symbols == slots ? 0 : slot + cover.symbols;
        }
    }

    /** A random cell that, if changed, could mend {@code slot}. */
    int cellFor(int slot) {
        boolean tooMany = cover.surplus(slot) > 0;
        int symbol = slot % cover.symbols;
        int cell = dice.below(length / cover.period) * cover.period + slot / cover.symbols;
        for (int tried = 0; tried < length && (symbol(cell) == symbol) != tooMany; tried += cover.period) {
            cell += cell + cover.period < length ? cover.period : cover.period - length;
        }
        return cell;
    }

    /**
     * Looks for a piece elsewhere that leaves the same node as {@code first} on the same day, differs, and meets it
     * again. Exchanging the two keeps the rules and the cover. Returns their length, or 0, and the piece's cell in
     * {@code partner[0]}.
     */
    int findTwin(int first, int[] partner) {
        int other = (first + (1 + dice.below(length / cover.period)) * cover.period) % length;
        for (int tried = 0;
                tried < 32 && tried * cover.period < length;
                tried++, other = (other + cover.period) % length) {
            if (table.from()[arcs[other]] == table.from()[arcs[first]] && arcs[other] != arcs[first]) {
                int apart = Math.abs(other - first);
                int longest = Math.min(PathFinder.LONGEST, Math.min(apart, length - apart));
                for (int days = 2; days <= longest; days++) {
                    if (table.to()[arcs[(first + days - 1) % length]]
                            == table.to()[arcs[(other + days - 1) % length]]) {
                        partner[0] = other;
                        return days;
                    }
                }
            }
        }
        return 0;
    }
}
