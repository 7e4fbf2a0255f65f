package dev.rotamaton.format.sheet.option;

import dev.rotamaton.format.sheet.date.DateOrder;
import dev.rotamaton.rule.Shift;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file cannot say for itself.
 *
 * @param shifts those of the problem; if empty, the symbols are taken from the file
 * @param year of the dates that have none
 */
public record SheetOptions(
        List<Shift> shifts,
        String off,
        @Nullable DateOrder dateOrder,
        @Nullable Integer year,
        @Nullable String sheet,
        @Nullable Charset encoding,
        Corrections corrections) {
    public static final int FIRST_YEAR = 1970;
    public static final int LAST_YEAR = 9999;
    public static final SheetOptions NONE = new SheetOptions(List.of(), "x", null, null, null, null, Corrections.NONE);
}
