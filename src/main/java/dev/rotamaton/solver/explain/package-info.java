/** Says why a problem has no valid roster, and what would make it solvable. */
@NullMarked
package dev.rotamaton.solver.explain;

import org.jspecify.annotations.NullMarked;
