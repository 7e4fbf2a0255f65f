package dev.rotamaton.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.export.ExportReader;
import dev.rotamaton.format.export.FileFormat;
import dev.rotamaton.format.json.rule.Definitions;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.testing.Sheets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

class RoundTripTest {
    private static final List<String> NAMES = List.of(
            "=1+1",
            "007",
            "1.0",
            "2.0",
            "1",
            "2",
            "3",
            "-",
            "+",
            "@a",
            "a;b",
            "a;=b",
            "a;'",
            "a,b",
            "a|b",
            "\"",
            "a\"b\"",
            "'",
            "'a",
            "＝a",
            "d",
            "D",
            "x",
            "X",
            "off",
            "Süd",
            "Su\u0308d",
            "夜",
            "🌙",
            "Mon",
            "Tue",
            "Day 1",
            "id",
            "name",
            "team",
            "Total",
            "Hours",
            "2027-03-01",
            "2-4",
            "#N/A",
            "# a",
            "sep=;",
            "a  b",
            "a\u00A0b",
            "\u00A0a",
            "a\u00A0",
            "\u200B",
            "\uFEFFa",
            "_x0041_",
            "_x000D_",
            "<b>&amp;",
            "TRUE");
    /** A person's name may also hold these. */
    private static final List<String> TEXTS =
            List.of(" a", "a ", " ", "a\nb", "a\r\nb", "\ra", "\ta", "a\tb", "a\u2003", "a\u0001");

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void everyExportImportsBackToItsRows(FileFormat format) {
        for (int seed = 0; seed < 400; seed++) {
            ObjectNode body = roster(new Random(seed));
            byte[] file = format.write(
                    ExportReader.export(body, format, Definitions.NONE, Limits.DEFAULT), Budget.standard());

            JsonNode read = Sheets.read(SheetKind.ROSTER, file, SheetOptions.NONE);

            assertThat(read.get("rows")).as("seed %d", seed).isEqualTo(body.get("rows"));
            assertThat(read.get("start"))
                    .as("seed %d", seed)
                    .isEqualTo(body.get("problem").get("start"));
            for (JsonNode employee : body.at("/problem/employees")) {
                assertThat(read.path("names").get(employee.get("id").asString()))
                        .as("seed %d", seed)
                        .isEqualTo(employee.get("name"));
            }
        }
    }

    private static ObjectNode roster(Random random) {
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        List<String> symbols = some(NAMES, 2 + random.nextInt(random.nextBoolean() ? 2 : 20), random);
        ObjectNode problem = body.putObject("problem").put("off", symbols.get(0));
        for (String id : symbols.subList(1, symbols.size())) {
            problem.withArrayProperty("shifts").addObject().put("id", id).put("minutes", 60);
        }
        int days = List.of(1, 1, 2, 4, 7, 7, 14, 21, 40, 91).get(random.nextInt(10));
        boolean dated = random.nextBoolean();
        List<String> anyText = Stream.concat(NAMES.stream(), TEXTS.stream()).toList();
        List<String> ids = some(NAMES, 1 + random.nextInt(random.nextBoolean() ? 2 : 12), random);
        if (dated) {
            String start =
                    LocalDate.of(2027, 1, 1).plusDays(random.nextInt(800)).toString();
            problem.put("type", "dated").put("start", start).put("days", days);
            for (String id : ids) {
                ObjectNode employee =
                        problem.withArrayProperty("employees").addObject().put("id", id);
                some(anyText, random.nextInt(3) / 2, random).forEach(name -> employee.put("name", name));
            }
        } else {
            problem.put("type", "rotating").put("teams", ids.size()).put("period", days);
        }
        for (String id : ids) {
            ArrayNode cells =
                    body.withArrayProperty("rows").addObject().put("id", id).putArray("days");
            random.ints(days, 0, symbols.size()).forEach(symbol -> cells.add(symbols.get(symbol)));
        }
        return body;
    }

    private static List<String> some(List<String> pool, int count, Random random) {
        List<String> shuffled = new ArrayList<>(pool);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }
}
