/** Reads demand by shift and by time of day. */
@NullMarked
package dev.rotamaton.format.sheet.demand;

import org.jspecify.annotations.NullMarked;
