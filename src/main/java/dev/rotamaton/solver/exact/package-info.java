/** The complete methods, on OR-Tools' CP-SAT. Nothing outside this package touches native code. */
@NullMarked
package dev.rotamaton.solver.exact;

import org.jspecify.annotations.NullMarked;
