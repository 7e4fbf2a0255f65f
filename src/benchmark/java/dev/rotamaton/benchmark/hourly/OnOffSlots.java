package dev.rotamaton.benchmark.hourly;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.rule.Rest;
import dev.rotamaton.rule.Rule;
import dev.rotamaton.rule.ShiftShape;
import dev.rotamaton.rule.Stretch;
import dev.rotamaton.rule.Total;
import dev.rotamaton.solver.hourly.model.PlannedDuty;
import dev.rotamaton.solver.hourly.model.SlotModel;
import dev.rotamaton.solver.hourly.model.SlotShape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One flexible shift without breaks, over many days. Each person has a Boolean in each slot for starting, stopping, working and
 * each activity. Lengths and rest are the turn-on and turn-off inequalities of Rajan and Takriti (2005), which are tight.
 */
final class OnOffSlots implements SlotPeer.Formulation {
    private final SlotModel model;
    private final SatCover cover;
    private final CpModel cp;
    private final SlotShape shape;
    private final Bounds minutes;
    private final BitSet workable = new BitSet();
    private final int slots;
    private final List<Line> lines;

    OnOffSlots(SlotModel model, SatCover cover) {
        this.model = model;
        this.cover = cover;
        cp = cover.cp;
        ShiftShape asked = model.problem.symbols().shifts().get(0).shape();
        SlotPeer.require(
                model.problem.symbols().shifts().size() == 1
                        && asked != null
                        && asked.breaks().isEmpty(),
                "one shift with starts and without breaks");
        minutes = asked.minutes();
        shape = Objects.requireNonNull(model.shapes[0]);
        Arrays.stream(shape.starts)
                .flatMapToInt(Arrays::stream)
                .forEach(start -> workable.set(start, start + shape.longest(start)));
        slots = workable.length() + 1;
        lines = IntStream.range(0, model.people.size()).mapToObj(Line::new).toList();
    }

    @Override
    public void read(CpSolver solved, PlannedDuty[][] cells) {
        lines.forEach(line -> line.read(solved, cells[line.row]));
    }

    private BoolVar[] bySlot(IntPredicate possible) {
        return IntStream.range(0, slots)
                .mapToObj(slot -> possible.test(slot) ? cp.newBoolVar("") : (BoolVar) cp.falseLiteral())
                .toArray(BoolVar[]::new);
    }

    /** The sum over so many slots, up to and with {@code last}. */
    private static LinearExpr latest(BoolVar[] bySlot, int last, int count) {
        return LinearExpr.sum(Arrays.copyOfRange(bySlot, Math.max(0, last - count + 1), last + 1));
    }

    private final class Line {
        final int row;

        private final BoolVar[] starts = bySlot(slot -> shape.dayOf(slot) != SlotShape.NO_DAY);
        private final BoolVar[] stops = bySlot(slot -> slot > 0 && workable.get(slot - 1));
        private final BoolVar[] works = bySlot(workable::get);
        private final BoolVar[] worksOnDay = new BoolVar[model.days];
        private final List<BoolVar[]> does;

        Line(int row) {
            this.row = row;
            does = IntStream.range(0, model.breakSymbol())
                    .mapToObj(this::activity)
                    .toList();
            for (int slot = 0; slot < slots; slot++) {
                link(slot);
            }
            for (int day = 0; day < model.days; day++) {
                worksOnDay[day] = cp.newBoolVar("");
                cp.addEquality(
                        worksOnDay[day],
                        LinearExpr.sum(Arrays.stream(shape.starts[day])
                                .mapToObj(start -> starts[start])
                                .toArray(BoolVar[]::new)));
            }
            model.people.get(row).rulesInForce().values().forEach(posted -> add(posted.rule()));
        }

        private BoolVar[] activity(int activity) {
            BoolVar[] doing = bySlot(workable::get);
            int shortest =
                    model.problem.hourly().doable().get(activity).minutes().min() / model.slotMinutes;
            for (int slot = 0; slot < slots; slot++) {
                cover.add(row, activity, slot, doing[slot]);
                Literal before = slot == 0 ? cp.falseLiteral() : doing[slot - 1];
                for (int later = slot + 1; later < Math.min(slots, slot + shortest); later++) {
                    cp.addBoolOr(List.of(before, doing[slot].not(), doing[later]));
                }
            }
            return doing;
        }

        private void link(int slot) {
            cp.addEquality(
                    LinearExpr.newBuilder().add(works[slot]).add(stops[slot]),
                    LinearExpr.newBuilder().add(starts[slot]).add(slot == 0 ? cp.falseLiteral() : works[slot - 1]));
            cp.addLessOrEqual(latest(starts, slot, minutes.min() / model.slotMinutes), works[slot]);
            cp.addLessOrEqual(works[slot], latest(starts, slot, minutes.max() / model.slotMinutes));
            cp.addEquality(
                    works[slot],
                    LinearExpr.sum(does.stream().map(doing -> doing[slot]).toArray(BoolVar[]::new)));
        }

        private void add(Rule rule) {
            if (rule instanceof Rest rest) {
                for (int slot = 0; slot < slots; slot++) {
                    cp.addLessOrEqual(latest(stops, slot, rest.minMinutes() / model.slotMinutes), works[slot].not());
                }
            } else if (rule instanceof Stretch stretch) {
                int most = stretch.length().max();
                for (int day = most; day < model.days; day++) {
                    cp.addLessOrEqual(latest(worksOnDay, day, most + 1), most);
                }
            } else if (rule instanceof Total total && total.unit() == Total.Unit.MINUTES) {
                cp.addLinearConstraint(
                        LinearExpr.sum(works),
                        -Math.floorDiv(-total.sum().min(), model.slotMinutes),
                        total.sum().max() / model.slotMinutes);
            } else {
                SlotPeer.require(false, "rest, a longest stretch and total minutes as rules");
            }
        }

        void read(CpSolver solved, PlannedDuty[] cells) {
            for (int start = 0; start < slots; start++) {
                if (solved.booleanValue(starts[start])) {
                    int end = start + 1;
                    while (!solved.booleanValue(stops[end])) {
                        end++;
                    }
                    byte[] word = new byte[end - start];
                    for (int slot = start; slot < end; slot++) {
                        word[slot - start] = activityIn(solved, slot);
                    }
                    int day = shape.dayOf(start);
                    cells[day] = Objects.requireNonNull(model.choices[row].timed(day, 0, start, word));
                }
            }
        }

        private byte activityIn(CpSolver solved, int slot) {
            return (byte) IntStream.range(0, does.size())
                    .filter(activity -> solved.booleanValue(does.get(activity)[slot]))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
