/** Parses dates, weekdays and lists of days, in the languages of the JDK. */
@NullMarked
package dev.rotamaton.format.sheet.date;

import org.jspecify.annotations.NullMarked;
