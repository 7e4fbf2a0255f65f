package dev.rotamaton.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import java.util.function.ToLongFunction;

/** A CP-SAT model that every valid roster in its range of teams satisfies, at an objective no higher than the true one. */
interface Formulation {
    CpModel model();

    /** Sets the parameters that suit this kind of model, once so many solves have run out of effort. */
    void tune(SatParameters.Builder parameters, int setbacks);

    LinearArgument teams();

    LinearArgument workedWeekends();

    LinearArgument penalty();

    /** Offers the roster that a solution stands for. False if it stands for none. */
    boolean harvest(ToLongFunction<LinearArgument> solution);

    /** Excludes a solution that stands for no roster, and none that does. */
    void exclude(ToLongFunction<LinearArgument> solution);
}
