/** Writes a roll-out as JSON, with the dated job that keeps it. */
@NullMarked
package dev.rotamaton.format.rollout;

import org.jspecify.annotations.NullMarked;
