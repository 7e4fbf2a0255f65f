/** Draws automata and their unrollings in Graphviz's DOT language. */
@NullMarked
package dev.rotamaton.format.dot;

import org.jspecify.annotations.NullMarked;
