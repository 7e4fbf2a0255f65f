/** One employee's row: its rules compiled day by day, its cost kept incrementally, and its cheapest re-planning. */
@NullMarked
package dev.rotamaton.solver.dated.row;

import org.jspecify.annotations.NullMarked;
