/** The routes that turn a roster into a file, and a rotation into dates. */
@NullMarked
package dev.rotamaton.export;

import org.jspecify.annotations.NullMarked;
