/** Dated problems: cheapest-path re-planning of rows under prices from the demand, and column generation over rows. */
@NullMarked
package dev.rotamaton.solver.dated;

import org.jspecify.annotations.NullMarked;
