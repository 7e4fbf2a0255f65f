/** The catalogue: automaton definitions that users store by name, inspect and refer to in rules. */
@NullMarked
package dev.rotamaton.catalog;

import org.jspecify.annotations.NullMarked;
