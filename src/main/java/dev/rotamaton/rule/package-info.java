/** Work rules. Each validates itself, states itself as automata, and finds its violations directly in a sequence. */
@NullMarked
package dev.rotamaton.rule;

import org.jspecify.annotations.NullMarked;
