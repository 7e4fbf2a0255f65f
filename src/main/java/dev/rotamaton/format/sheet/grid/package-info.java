/** Reads tables whose days run across or down. */
@NullMarked
package dev.rotamaton.format.sheet.grid;

import org.jspecify.annotations.NullMarked;
