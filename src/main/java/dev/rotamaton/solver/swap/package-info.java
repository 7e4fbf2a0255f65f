/** The paper's tabu search: demand always holds, and swaps within a column mend the rules. */
@NullMarked
package dev.rotamaton.solver.swap;

import org.jspecify.annotations.NullMarked;
