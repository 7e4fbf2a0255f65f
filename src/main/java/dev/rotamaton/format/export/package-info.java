/** Writes a roster as a CSV, Excel or iCalendar file. */
@NullMarked
package dev.rotamaton.format.export;

import org.jspecify.annotations.NullMarked;
