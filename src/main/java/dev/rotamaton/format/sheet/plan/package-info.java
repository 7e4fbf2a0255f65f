/** Joins who does what on which day, from any layout, and writes it as a roster. */
@NullMarked
package dev.rotamaton.format.sheet.plan;

import org.jspecify.annotations.NullMarked;
