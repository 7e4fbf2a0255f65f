package dev.rotamaton.solver.reroute;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.ArcTable;
import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.Meter;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.model.RotationModel;
import dev.rotamaton.solver.model.Staffing;
import dev.rotamaton.testing.RandomProblems;
import dev.rotamaton.testing.Words;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WalkTest {
    private static void forRandomWalks(BiConsumer<RotationModel, Walk> property) {
        Random random = new Random(14);
        for (int i = 0; i < 400; i++) {
            RotatingProblem problem = RandomProblems.optimising(random);
            RotationModel model = RotationModel.compile(problem, Budget.standard());
            if (model.graph().nodes() > 0) {
                Staffing staffing = Staffing.of(problem, 1 + random.nextInt(6));
                Walk walk = new Walk(model.graph(), ArcTable.of(model.graph().automaton()), staffing, new Dice(i));
                if (walk.rebuild(Budget.standard())) {
                    property.accept(model, walk);
                }
            }
        }
    }

    @Test
    void aDetourIsTheCheapestOfAllWordsBetweenItsEnds() {
        Random random = new Random(15);
        forRandomWalks((model, walk) -> {
            CycleGraph graph = model.graph();
            ArcTable table = ArcTable.of(graph.automaton());
            long[] tolls = graph.automaton()
                    .meter(RotationModel.PENALTY)
                    .map(Meter::onArc)
                    .orElse(new long[graph.nodes() * graph.symbols()]);
            walk.finder.setTolls(arc -> (int) tolls[table.slot()[arc]]);
            int first = random.nextInt(walk.arcs.length);
            int days = 1 + random.nextInt(Math.min(6, walk.arcs.length));
            Arrays.stream(walk.finder.costs).forEach(day -> Arrays.setAll(day, symbol -> random.nextInt(40) - 20));
            int source = table.slot()[walk.arcs[first]] / graph.symbols();
            int target = table.slot()[walk.arcs[walk.after(first, days)]] / graph.symbols();
            ToLongFunction<int[]> cost = word -> {
                long sum = 0;
                int node = source;
                for (int day = 0; day < days && node != Dfa.NONE; day++) {
                    sum += walk.finder.costs[day][word[day]] + tolls[node * graph.symbols() + word[day]];
                    node = graph.next(node, word[day]);
                }
                return node == target ? sum : Long.MAX_VALUE;
            };
            walk.findDetour(first, days);
            assertThat(cost.applyAsLong(IntStream.range(0, days)
                            .map(day -> table.symbol()[walk.finder.path[day]])
                            .toArray()))
                    .isEqualTo(Words.all(days, graph.symbols()).stream()
                            .mapToLong(cost)
                            .min()
                            .orElseThrow());
        });
    }

    @Test
    void movesKeepTheWalkClosedAndTheCoverCounted() {
        Random random = new Random(16);
        forRandomWalks((model, walk) -> {
            int length = walk.arcs.length;
            Staffing staffing =
                    Staffing.of(model.problem(), length / model.problem().period());
            for (int round = 0; round < 10; round++) {
                int first = random.nextInt(length);
                int days = 1 + random.nextInt(Math.min(length, PathFinder.LONGEST));
                walk.price(first, days);
                walk.findDetour(first, days);
                walk.exchange(first, days, walk.finder.path);
                int other = walk.forkOf(first);
                walk.swap(first, other, other < 0 ? 0 : walk.daysToMeet(first, other));

                int[] cells = walk.cells();
                int[] counts = new int[staffing.min().length];
                IntStream.range(0, length)
                        .forEach(cell -> counts[cell % staffing.period() * staffing.symbols() + cells[cell]]++);
                long squares = IntStream.range(0, counts.length)
                        .mapToLong(slot -> new Bounds(staffing.min()[slot], staffing.max()[slot]).excess(counts[slot]))
                        .map(excess -> excess * excess)
                        .sum();
                assertThat(walk.cover.squares()).isEqualTo(squares);
                assertThat(Words.closes(model.graph(), cells)).isTrue();
            }
        });
    }
}
