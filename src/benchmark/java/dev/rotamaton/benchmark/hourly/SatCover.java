package dev.rotamaton.benchmark.hourly;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.rotamaton.solver.hourly.model.SlotModel;
import dev.rotamaton.solver.hourly.model.SlotNeeds;
import java.util.List;
import java.util.stream.Stream;

/** The people in each slot, and the penalty. A surplus is priced by the chords of its convex cost, so the model stays linear. */
final class SatCover {
    final CpModel cp = new CpModel();
    final LinearExprBuilder penalty = LinearExpr.newBuilder();

    private final SlotModel model;
    private final SlotNeeds needs;
    private final List<LinearExprBuilder> present;

    SatCover(SlotModel model) {
        this.model = model;
        needs = model.needs;
        SlotPeer.require(needs.firstOfDemand == needs.size(), "cover, and no demand");
        present = Stream.generate(LinearExpr::newBuilder).limit(needs.size()).toList();
    }

    /** {@code people} like the one in that row do the activity in that slot. */
    void add(int row, int activity, int slot, IntVar people) {
        for (int lane : model.choices[row].lanesServed[activity]) {
            present.get(lane + slot).add(people);
        }
    }

    /** Adds the bounds and the objective. */
    CpModel closed() {
        for (int need = 0; need < needs.size(); need++) {
            if (needs.isBounded(need)) {
                bound(need);
            }
        }
        cp.minimize(penalty);
        return cp;
    }

    private void bound(int need) {
        SlotPeer.require(needs.under[need] == 0, "hard minima");
        int everyone = Math.max(needs.min[need], model.people.size());
        int most = needs.over[need] == 0 ? Math.min(everyone, needs.max[need]) : everyone;
        IntVar people = cp.newIntVar(needs.min[need], most, "");
        cp.addEquality(people, present.get(need));
        if (most <= needs.max[need]) {
            return;
        }

        IntVar cost = cp.newIntVar(0, (long) needs.penalty(need, most), "");
        for (int at = needs.max[need]; at < most; at++) {
            long height = (long) needs.penalty(need, at);
            long slope = (long) needs.penalty(need, at + 1) - height;
            cp.addGreaterOrEqual(cost, LinearExpr.affine(people, slope, height - slope * at));
        }
        penalty.add(cost);
    }
}
