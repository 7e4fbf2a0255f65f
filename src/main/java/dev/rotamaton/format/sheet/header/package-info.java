/** Finds the lines that name the days of a grid, and gives these their dates. */
@NullMarked
package dev.rotamaton.format.sheet.header;

import org.jspecify.annotations.NullMarked;
