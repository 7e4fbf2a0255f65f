package dev.rotamaton.importing;

import dev.rotamaton.format.sheet.option.SheetKind;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kinds of file that can be imported. A new one is a constant here, and a value in {@code imports.yaml}. */
enum ImportFormat {
    ROSTER(SheetKind.ROSTER),
    DEMAND(SheetKind.DEMAND),
    STAFF(SheetKind.STAFF),
    /** A roster, and the problem that it suggests. */
    SCHEDULE(SheetKind.ROSTER),
    SHIFT_BENCHMARK(null);

    private final @Nullable SheetKind sheet;

    ImportFormat(@Nullable SheetKind sheet) {
        this.sheet = sheet;
    }

    /** Empty unless the file is a spreadsheet. */
    Optional<SheetKind> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** The value of the query parameter. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
