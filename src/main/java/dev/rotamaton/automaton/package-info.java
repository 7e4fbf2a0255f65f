/** Finite automata over numbered symbols, and the constructions on them. Knows nothing of rosters. */
@NullMarked
package dev.rotamaton.automaton;

import org.jspecify.annotations.NullMarked;
