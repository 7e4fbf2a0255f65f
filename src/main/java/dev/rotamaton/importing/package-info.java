/** The route that turns files into the JSON that they stand for. */
@NullMarked
package dev.rotamaton.importing;

import org.jspecify.annotations.NullMarked;
