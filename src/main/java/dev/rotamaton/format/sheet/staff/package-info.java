/** Reads staff, with their leave and wishes. */
@NullMarked
package dev.rotamaton.format.sheet.staff;

import org.jspecify.annotations.NullMarked;
