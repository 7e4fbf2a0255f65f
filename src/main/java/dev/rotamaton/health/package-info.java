/** What the readiness probe asks of a node. */
@NullMarked
package dev.rotamaton.health;

import org.jspecify.annotations.NullMarked;
