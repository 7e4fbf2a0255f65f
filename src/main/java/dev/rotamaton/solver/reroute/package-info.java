/** The mirror image of the paper's search: the rules always hold, and cheapest paths mend the demand. */
@NullMarked
package dev.rotamaton.solver.reroute;

import org.jspecify.annotations.NullMarked;
