/** Problems, rosters, metrics and the verifier, which judges a roster by the rules' direct checks alone. */
@NullMarked
package dev.rotamaton.roster;

import org.jspecify.annotations.NullMarked;
