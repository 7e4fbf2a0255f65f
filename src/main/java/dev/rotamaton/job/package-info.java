/** Jobs: their routes, their storage, the queue and the workers that solve them. */
@NullMarked
package dev.rotamaton.job;

import org.jspecify.annotations.NullMarked;
