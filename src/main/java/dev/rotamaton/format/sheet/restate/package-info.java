/** Rewrites tables that give their days in a roundabout way as the plain grids or lists that they stand for. */
@NullMarked
package dev.rotamaton.format.sheet.restate;

import org.jspecify.annotations.NullMarked;
