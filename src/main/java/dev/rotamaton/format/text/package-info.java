/** Tells how the bytes of a text file are encoded. */
@NullMarked
package dev.rotamaton.format.text;

import org.jspecify.annotations.NullMarked;
