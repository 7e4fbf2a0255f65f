/** Reads the bytes of a CSV or Excel file into a plain grid of cells, within bounds on time and memory. */
@NullMarked
package dev.rotamaton.format.table;

import org.jspecify.annotations.NullMarked;
