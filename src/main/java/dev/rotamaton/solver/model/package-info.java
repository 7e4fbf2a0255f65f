/** A rotating problem, compiled into what every search method works on. */
@NullMarked
package dev.rotamaton.solver.model;

import org.jspecify.annotations.NullMarked;
