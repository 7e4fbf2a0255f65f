package dev.rotamaton.format.sheet.date;

import java.util.Locale;

/** Which comes first in a date such as 03/04. */
public enum DateOrder {
    DMY,
    MDY;

    public DateOrder other() {
        return this == DMY ? MDY : DMY;
    }

    public String inWords() {
        return this == DMY ? "day first" : "month first";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
