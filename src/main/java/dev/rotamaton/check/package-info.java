/** The route that checks a roster made elsewhere. */
@NullMarked
package dev.rotamaton.check;

import org.jspecify.annotations.NullMarked;
