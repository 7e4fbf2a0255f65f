package dev.rotamaton.solver.dated.search;

import dev.rotamaton.solver.Run;
import dev.rotamaton.solver.constraint.Dice;
import dev.rotamaton.solver.dated.master.Diver;
import dev.rotamaton.solver.dated.master.RestrictedMaster;
import dev.rotamaton.solver.dated.model.DatedModel;
import dev.rotamaton.solver.dated.model.Draft;
import dev.rotamaton.solver.dated.model.Neighbourhood;
import dev.rotamaton.solver.dated.model.PriceScale;
import dev.rotamaton.solver.dated.row.RowPlanner;
import java.util.List;

/**
 * One thread's steps of large neighbourhood search. Each frees a {@link Neighbourhood} of the {@link CurrentDraft}'s draft, dives
 * through it, and proposes the result.
 */
final class Polisher {

    private static final Diver.Pace HASTY = new Diver.Pace(4, 0.3, 1.3, RowPlanner.Effort.HASTY);
    private static final Diver.Pace CAREFUL = new Diver.Pace(6, 0.3, 1.22, RowPlanner.Effort.USUAL);

    private static final int FEWEST_DAYS = 7;
    private static final int MOST_DAYS = 210;
    private static final double FEWEST_CELLS = 150;
    private static final double MOST_CELLS = 1500;

    /** Over a long horizon no dive through everything is exact, so these steps must do its work too. */
    private static final double MOST_CELLS_OF_A_LONG_HORIZON = 4800;

    private static final long NO_HURRY = Long.MAX_VALUE / 4;

    private final CurrentDraft current;
    private final PriceScale scale;
    private final Dice dice;
    private final Draft draft;
    private final Diver diver;
    private final RowPlanner planner;
    private final LocalSearch localSearch;

    /** It plans rows on a thread for each planner. */
    Polisher(CurrentDraft current, Draft draft, PriceScale scale, List<RowPlanner> planners, Run run, Dice dice) {
        this.current = current;
        this.draft = draft;
        this.scale = scale;
        this.dice = dice;
        planner = planners.get(0);
        diver = new Diver(draft, scale, planners, run, dice);
        localSearch = new LocalSearch(draft, planner, run, dice);
    }

    Diver diver() {
        return diver;
    }

    LocalSearch localSearch() {
        return localSearch;
    }

    /** Few rows over many days, or many over few: the number of cells is drawn, and the rows follow from it. */
    void stepAtRandom() {
        DatedModel model = draft.model;
        boolean isLong = LargeNeighbourhoodSearch.isLong(model);
        int drawn = isLong ? (int) logUniform(FEWEST_DAYS, MOST_DAYS) : FEWEST_DAYS + dice.below(model.days());
        int days = Math.min(model.days(), drawn);
        double cells = logUniform(FEWEST_CELLS, isLong ? MOST_CELLS_OF_A_LONG_HORIZON : MOST_CELLS);
        step(
                Neighbourhood.random(model, cells / days / draft.rows.length, days, dice),
                !isLong && dice.below(2) == 0 ? HASTY : CAREFUL);
    }

    private double logUniform(double least, double most) {
        return least * Math.pow(most / least, dice.fraction());
    }

    void step(Neighbourhood neighbourhood, Diver.Pace pace) {

        long version = current.copyInto(draft);
        if (dice.below(4) == 0) {
            draft.reshare(2 * dice.fraction() - 1);
        }

        RestrictedMaster master = diver.master(neighbourhood, false);
        diver.solve(master, pace, NO_HURRY);
        if (diver.dive(master, pace, draft.cost() + scale.typical(), NO_HURRY)) {
            localSearch.swap(neighbourhood.rows().length * (neighbourhood.to() - neighbourhood.from()));
            draft.reshare();
            current.propose(draft, version, neighbourhood, planner.followers());
        }
    }
}
