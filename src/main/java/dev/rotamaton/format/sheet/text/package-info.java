/** Reads what a single cell says: words, headings, numbers and times. */
@NullMarked
package dev.rotamaton.format.sheet.text;

import org.jspecify.annotations.NullMarked;
