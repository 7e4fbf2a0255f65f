/** The database that all features keep their data in. */
@NullMarked
package dev.rotamaton.store;

import org.jspecify.annotations.NullMarked;
