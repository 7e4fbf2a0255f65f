/** What the planner says of a file, and what all the steps of its import share. */
@NullMarked
package dev.rotamaton.format.sheet.option;

import org.jspecify.annotations.NullMarked;
