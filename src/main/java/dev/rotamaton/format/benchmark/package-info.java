/** Files of the shift scheduling benchmark of Tim Curtois and Rong Qu, turned into job requests. */
@NullMarked
package dev.rotamaton.format.benchmark;

import org.jspecify.annotations.NullMarked;
