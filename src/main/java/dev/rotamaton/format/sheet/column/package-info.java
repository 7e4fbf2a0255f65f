/** Tells what the columns of a table hold, and reads its people, shifts, dates and titles. */
@NullMarked
package dev.rotamaton.format.sheet.column;

import org.jspecify.annotations.NullMarked;
