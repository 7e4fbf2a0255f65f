package dev.rotamaton.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.testing.Sheets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class LayoutsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 10);

    @ParameterizedTest
    @EnumSource
    void aRosterReadsBackTheSameInEveryLayoutAndLanguage(WrittenRoster.Form form) throws IOException {
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            WrittenRoster roster =
                    new WrittenRoster(new Random(1_000L * seed + form.name().hashCode()));
            String outcome = difference(roster, roster.file(form), WrittenRoster.options(form));
            if (!outcome.isEmpty()) {
                wrong.add("seed " + seed + " (" + roster + "): " + outcome);
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static String difference(WrittenRoster roster, byte[] file, SheetOptions options) {
        try {
            JsonNode read = Sheets.answer(SheetKind.ROSTER, file, options);
            Map<String, List<String>> rows = new TreeMap<>();
            read.get("rows")
                    .forEach(row -> rows.put(
                            row.get("id").asString(),
                            row.get("days")
                                    .valueStream()
                                    .map(JsonNode::asString)
                                    .toList()));
            boolean same =
                    rows.equals(roster.rows) && read.path("start").asString().equals(roster.start.toString());
            return same
                    ? ""
                    : read.path("start") + " " + read.get("days") + " " + rows.keySet() + " " + read.path("notes");
        } catch (InvalidFileException e) {
            return e.faults().get(0).detail();
        }
    }
}
