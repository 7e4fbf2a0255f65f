package dev.rotamaton.benchmark.hourly;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.rotamaton.rule.ShiftShape;
import dev.rotamaton.solver.hourly.model.PlannedDuty;
import dev.rotamaton.solver.hourly.model.SlotModel;
import dev.rotamaton.solver.hourly.model.SlotShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One day of people who are all alike and change activity only at breaks. No one is named, so there is no symmetry: whole
 * numbers of them flow from block to block of work, and each block is shared out among the activities. This is the implicit
 * model of Côté, Gendron and Rousseau (2011) for that grammar.
 */
final class BlockFlows implements SlotPeer.Formulation {
    private record Block(int from, int to) {}

    /** A duty that began at {@code start} is at work again in {@code slot}, after so many breaks. */
    private record Node(int symbol, int start, int breaks, int slot) {}

    private record Arc(Block block, IntVar people) {}

    private final SlotModel model;
    private final SatCover cover;
    private final CpModel cp;
    private final int shortestBlock;
    private final Map<Node, List<Arc>> leaving = new LinkedHashMap<>();
    private final Map<Node, LinearExprBuilder> arriving = new LinkedHashMap<>();
    private final Map<Block, LinearExprBuilder> inBlock = new LinkedHashMap<>();
    private final Map<Block, List<IntVar>> byActivity = new LinkedHashMap<>();

    BlockFlows(SlotModel model, SatCover cover) {
        this.model = model;
        this.cover = cover;
        cp = cover.cp;
        shortestBlock =
                Math.max(1, model.problem.hourly().doable().get(0).minutes().min() / model.slotMinutes);

        LinearExprBuilder everyone = LinearExpr.newBuilder();
        for (int symbol = 0; symbol < model.problem.symbols().shifts().size(); symbol++) {
            SlotPeer.require(model.isFlexible(symbol), "shifts with starts");
            for (int start : shape(symbol).starts[0]) {
                arcsFrom(new Node(symbol, start, 0, start)).forEach(arc -> everyone.add(arc.people()));
            }
        }
        cp.addLessOrEqual(everyone, model.people.size());
        arriving.forEach((node, people) -> cp.addEquality(
                people, LinearExpr.sum(arcsFrom(node).stream().map(Arc::people).toArray(IntVar[]::new))));
        inBlock.forEach(this::shareOut);
    }

    private SlotShape shape(int symbol) {
        return Objects.requireNonNull(model.shapes[symbol]);
    }

    private List<ShiftShape.Break> breaks(Node node) {
        return Objects.requireNonNull(
                        model.problem.symbols().duty(node.symbol()).shape())
                .breaks();
    }

    private Node after(Node node, int end) {
        int pause = breaks(node).get(node.breaks()).minutes().min() / model.slotMinutes;
        return new Node(node.symbol(), node.start(), node.breaks() + 1, end + pause);
    }

    private boolean isLast(Node node) {
        return node.breaks() == breaks(node).size();
    }

    /** Only those from which the duty can be ended. */
    private List<Arc> arcsFrom(Node node) {
        List<Arc> known = leaving.get(node);
        if (known != null) {
            return known;
        }

        SlotShape shape = shape(node.symbol());
        List<Arc> arcs = new ArrayList<>();
        for (int end = node.slot() + shortestBlock; end <= node.start() + shape.longest(node.start()); end++) {
            boolean leadsOn = isLast(node)
                    ? shape.automaton(0, node.start(), end - node.start()) != null
                    : !arcsFrom(after(node, end)).isEmpty();
            if (leadsOn) {
                arcs.add(arc(node, end));
            }
        }
        leaving.put(node, arcs);
        return arcs;
    }

    private Arc arc(Node node, int end) {
        Arc arc = new Arc(new Block(node.slot(), end), people());
        inBlock.computeIfAbsent(arc.block(), unseen -> LinearExpr.newBuilder()).add(arc.people());
        if (!isLast(node)) {
            arriving.computeIfAbsent(after(node, end), unseen -> LinearExpr.newBuilder())
                    .add(arc.people());
        }
        return arc;
    }

    private IntVar people() {
        return cp.newIntVar(0, model.people.size(), "");
    }

    private void shareOut(Block block, LinearExprBuilder people) {
        List<IntVar> shares = new ArrayList<>();
        long wages = Math.round(model.choices[0].wagePerSlot(0, 0) * (block.to() - block.from()));
        for (int activity = 0; activity < model.breakSymbol(); activity++) {
            IntVar share = people();
            shares.add(share);
            cover.penalty.addTerm(share, wages);
            for (int slot = block.from(); slot < block.to(); slot++) {
                cover.add(0, activity, slot, share);
            }
        }
        cp.addEquality(people, LinearExpr.sum(shares.toArray(IntVar[]::new)));
        byActivity.put(block, shares);
    }

    @Override
    public void read(CpSolver solved, PlannedDuty[][] cells) {
        Remainder left = new Remainder(solved);
        int row = 0;
        for (Node first : leaving.keySet()) {
            while (first.breaks() == 0 && arcsFrom(first).stream().anyMatch(arc -> left.has(arc.people()))) {
                cells[row][0] = Objects.requireNonNull(
                        model.choices[row].timed(0, first.symbol(), first.start(), takeWord(first, left)));
                row++;
            }
        }
    }

    /** Takes one person's path out of the flow. */
    private byte[] takeWord(Node first, Remainder left) {
        byte[] word = new byte[shape(first.symbol()).longest(first.start())];
        Arrays.fill(word, (byte) model.breakSymbol());
        Node node = first;
        while (true) {
            List<Arc> arcs = arcsFrom(node);
            Block block = arcs.get(left.takeOne(arcs.stream().map(Arc::people).toList()))
                    .block();
            int activity = left.takeOne(byActivity.get(block));
            Arrays.fill(word, block.from() - first.start(), block.to() - first.start(), (byte) activity);
            if (isLast(node)) {
                return Arrays.copyOf(word, block.to() - first.start());
            }
            node = after(node, block.to());
        }
    }

    /** A solution's values, less the people who have been given their duty. */
    private static final class Remainder {
        private final CpSolver solved;
        private final IdentityHashMap<IntVar, Integer> taken = new IdentityHashMap<>();

        Remainder(CpSolver solved) {
            this.solved = solved;
        }

        boolean has(IntVar people) {
            return solved.value(people) > taken.getOrDefault(people, 0);
        }

        /** Returns the index of the one that it was taken from. */
        int takeOne(List<IntVar> among) {
            int index = IntStream.range(0, among.size())
                    .filter(at -> has(among.get(at)))
                    .findFirst()
                    .orElseThrow();
            taken.merge(among.get(index), 1, Integer::sum);
            return index;
        }
    }
}
