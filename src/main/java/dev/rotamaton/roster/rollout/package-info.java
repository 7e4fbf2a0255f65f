/** What the rules of a rotation come to when its teams work real dates. */
@NullMarked
package dev.rotamaton.roster.rollout;

import org.jspecify.annotations.NullMarked;
