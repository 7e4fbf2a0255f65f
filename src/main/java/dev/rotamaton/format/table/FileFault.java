package dev.rotamaton.format.table;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a file. The pointer is empty, as for every fault outside a JSON body.
 *
 * @param parameter the option that settles it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FileFault(
        String pointer,
        @Nullable String parameter,
        @Nullable String sheet,
        @Nullable String cell,
        String detail) {
    static FileFault at(TableCell cell, @Nullable String parameter, String detail) {
        return new FileFault("", parameter, cell.sheet(), cell.address(), cell.place() + ": " + detail);
    }
}
