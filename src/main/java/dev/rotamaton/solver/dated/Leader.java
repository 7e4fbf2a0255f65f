package dev.rotamaton.solver.dated;

import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.Outcome;
import dev.rotamaton.solver.Run;

/** The best draft that any thread has found. It is what the run hears of. Thread-safe. */
final class Leader {
    private final Run run;
    private final Certifier certifier;
    private final Draft best;
    private boolean empty = true;

    Leader(DatedModel model, Run run, Certifier certifier) {
        this.run = run;
        this.certifier = certifier;
        this.best = new Draft(model);
    }

    /** Takes the draft if it is the best so far. Its shares must be up to date. */
    synchronized void offer(Draft draft, Method method) {
        if (empty || draft.cost() < best.cost() - Draft.ROUNDING) {
            empty = false;
            best.copy(draft);
            run.offer(best.roster(), method);
        }
    }

    synchronized double cost() {
        return best.cost();
    }

    synchronized void copyInto(Draft draft) {
        draft.copy(best);
    }

    /** Whether to stop: the run is over, or the roster cannot be valid and is as close as any can be. */
    boolean isFinal() {
        return run.isOver() || (run.outcome() == Outcome.INFEASIBLE && cost() < certifier.leastCost() + 0.999);
    }
}
