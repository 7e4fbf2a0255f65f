/** The parts of a dated problem, and their verifier. */
@NullMarked
package dev.rotamaton.roster.dated;

import org.jspecify.annotations.NullMarked;
