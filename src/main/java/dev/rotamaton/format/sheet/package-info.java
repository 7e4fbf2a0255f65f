/** Turns a planner's table of a roster, demand or staff into the JSON that it stands for. Its parts are internal. */
@NullMarked
package dev.rotamaton.format.sheet;

import org.jspecify.annotations.NullMarked;
