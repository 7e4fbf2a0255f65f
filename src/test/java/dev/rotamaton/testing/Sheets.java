package dev.rotamaton.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rotamaton.format.sheet.SheetImport;
import dev.rotamaton.format.sheet.date.DateOrder;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.table.FileFault;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableLimits;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Shift;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Imports written in tests. */
public final class Sheets {
    public static final SheetOptions NONE = SheetOptions.NONE;

    private Sheets() {}

    /** A semicolon with a space on each side ends a line. */
    public static byte[] csv(String text) {
        return text.replace(" ; ", "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Each is an id, or an id and a name with a colon between them. */
    public static SheetOptions shifts(String... shifts) {
        List<Shift> list = Stream.of(shifts)
                .map(shift -> shift.split(":"))
                .map(parts -> new Shift(parts[0], parts[parts.length - 1], null, null, 0, null))
                .toList();
        return new SheetOptions(list, "x", null, null, null, null, Corrections.NONE);
    }

    public static SheetOptions dates(DateOrder order, Integer year) {
        return new SheetOptions(List.of(), "x", order, year, null, null, Corrections.NONE);
    }

    public static ObjectNode answer(SheetKind kind, byte[] file, SheetOptions options) {
        return new SheetImport(kind, options, Limits.DEFAULT, TableLimits.DEFAULT).read(file);
    }

    /** Without what it says of the reading. */
    public static JsonNode read(SheetKind kind, byte[] file, SheetOptions options) {
        return answer(kind, file, options).without(List.of("notes", "questions", "assumed"));
    }

    public static JsonNode read(SheetKind kind, String csv) {
        return read(kind, csv(csv), NONE);
    }

    public static String notes(SheetKind kind, String csv) {
        return answer(kind, csv(csv), NONE).path("notes").toString();
    }

    public static List<FileFault> faults(SheetKind kind, byte[] file, SheetOptions options) {
        InvalidFileException thrown =
                catchThrowableOfType(InvalidFileException.class, () -> answer(kind, file, options));
        assertThat(thrown).as("the refusal").isNotNull();
        return thrown.faults();
    }

    /** Requires just one fault, at that cell and with that advice, and returns it. */
    public static FileFault expectFault(SheetKind kind, byte[] file, String cell, String advice) {
        List<FileFault> faults = faults(kind, file, NONE);
        assertThat(faults).hasSize(1);
        assertThat(faults.get(0).cell()).as(faults.get(0).detail()).isEqualTo(cell);
        assertThat(faults.get(0).detail()).contains(advice).contains(cell == null ? "" : cell);
        return faults.get(0);
    }
}
