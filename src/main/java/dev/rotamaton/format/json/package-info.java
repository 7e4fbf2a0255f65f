/** Reads requests from JSON, with every fault at once, and writes results. */
@NullMarked
package dev.rotamaton.format.json;

import org.jspecify.annotations.NullMarked;
