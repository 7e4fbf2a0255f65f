/** Reads tables with a line for each assignment, absence or demand. */
@NullMarked
package dev.rotamaton.format.sheet.list;

import org.jspecify.annotations.NullMarked;
