package dev.rotamaton.format.sheet.option;

import java.util.Locale;

/** What a table is imported as. */
public enum SheetKind {
    ROSTER,
    DEMAND,
    STAFF;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
