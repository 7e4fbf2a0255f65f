/** The entry point of the service. */
@NullMarked
package dev.rotamaton;

import org.jspecify.annotations.NullMarked;
