/** Who may use the service: holders of an API key or, without keys, programs on the same machine. */
@NullMarked
package dev.rotamaton.access;

import org.jspecify.annotations.NullMarked;
