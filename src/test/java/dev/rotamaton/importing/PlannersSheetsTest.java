package dev.rotamaton.importing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.TestService;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PlannersSheetsTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "sheets");

    static Stream<Arguments> sheets() throws IOException {
        return Stream.of(Files.readString(FOLDER.resolve("sheets.txt")).split("(?m)^## "))
                .skip(1)
                .map(block -> {
                    int body = block.indexOf('\n') + 1;
                    int reading = block.lastIndexOf("=> ");
                    return Arguments.of(
                            block.substring(0, body).strip(),
                            block.substring(body, reading),
                            block.substring(reading + 3).strip());
                });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sheets")
    void eachIsReadRightlyOrAskedAbout(String heading, String text, String reading) throws IOException {
        String[] nameAndOptions = heading.split(" ", 2);
        String options = (heading.contains("format=") ? "" : "format=roster&")
                + (nameAndOptions.length == 1 ? "" : nameAndOptions[1]);
        byte[] file = text.isEmpty()
                ? Files.readAllBytes(FOLDER.resolve(nameAndOptions[0]))
                : text.getBytes(StandardCharsets.UTF_8);
        assertThat(inBrief(imported(options, file))).isEqualTo(reading);
    }

    @Test
    void whatWasAssumedGivesTheSameRosterWhenItIsPassedOn() {
        byte[] file = "März 2027\nTag,Eins,Zwei\n1,F,frei\n2,F,F\n3,Urlaub,S".getBytes(StandardCharsets.UTF_8);
        ObjectNode guessed = imported("format=roster", file);
        assertThat(guessed.get("assumed"))
                .isEqualTo(Examples.json(
                        "{'start': '2027-03-01', 'layout': 'days-by-people', 'codes': 'Urlaub:leave,frei:off'}"));
        ObjectNode told = imported(
                "format=roster"
                        + guessed.get("assumed")
                                .propertyStream()
                                .map(option -> "&" + option.getKey() + "="
                                        + option.getValue().asString())
                                .collect(Collectors.joining()),
                file);
        assertThat(told.has("assumed")).isFalse();
        assertThat(inBrief(told)).isEqualTo(inBrief(guessed));
    }

    @Test
    void thePreviewShowsTheReadingEvenOfAFileThatIsRefused() {
        byte[] file = "Ward 3\nName,Mon,Tue,Hours\nP1,E,AL,8\nP2,E,,8\nKey: E = Early".getBytes(StandardCharsets.UTF_8);
        ObjectNode refused = imported("format=roster&shifts=E,L&preview=true", file);
        assertThat(refused.path("detail").asString()).contains("'codes'").doesNotContain("Did you mean");
        assertThat(refused.at("/preview/cells/2")).isEqualTo(Examples.json("['P1', 'E', 'AL', '8']"));
        assertThat(refused.at("/preview/marks")
                        .valueStream()
                        .map(mark -> mark.get("range").asString() + " "
                                + mark.get("as").asString()))
                .containsExactlyInAnyOrder("B2:C2 days", "A3:A4 name", "B3:C4 cells", "D3:D5 skipped", "A5:A5 skipped");
        assertThat(refused.at("/preview/codes"))
                .isEqualTo(Examples.json(
                        "[{'code': 'E', 'count': 2, 'meaning': 'E', 'legend': 'Early'}, {'code': 'AL', 'count': 1}]"));
    }

    @Test
    void aRosterSuggestsTheProblemThatItKeeps() {
        String days = IntStream.rangeClosed(1, 28).mapToObj(day -> "," + day).collect(Collectors.joining());
        String file = "March 2027\nName" + days + "\nP1" + ",E,E,E,N,N,,".repeat(4) + "\nP2" + ",N,N,,,E,E,E".repeat(4)
                + "\nP3" + ",,,,E,,,".repeat(3) + ",E+N,,,E,,,";
        JsonNode problem = imported("format=schedule", file.getBytes(StandardCharsets.UTF_8))
                .path("problem");
        assertThat(problem.get("employees")
                        .valueStream()
                        .map(employee -> employee.path("share").asDouble(1)))
                .containsExactly(1.0, 1.0, 0.3);
        assertThat(problem.get("combinations")).isEqualTo(Examples.json("[['E', 'N']]"));
        assertThat(problem.path("demand").findValues("count"))
                .containsExactly(Examples.json("1"), Examples.json("[1, 1, 0, 1, 1, 0, 0]"));
        assertThat(problem.get("rules")).isEqualTo(Examples.json("""
[{'type': 'stretch', 'of': ['E', 'N'], 'max': 5}, {'type': 'forbid', 'sequence': ['N', ['E']], 'weight': 50}]"""));
    }

    @Test
    void aShiftThatOnlyEverFollowsADayOffIsKeptFromFollowingANight() {
        String file = "March 2027\nName,"
                + IntStream.rangeClosed(1, 28).mapToObj(Integer::toString).collect(Collectors.joining(",")) + "\nP1"
                + ",D,N,x,x".repeat(7) + "\nP2" + ",x,x,D,N".repeat(7);

        JsonNode rules = imported("format=schedule", file.getBytes(StandardCharsets.UTF_8))
                .at("/problem/rules");

        assertThat(rules.findValues("sequence")).contains(Examples.json("['N', ['D', 'N']]"));
    }

    private static ObjectNode imported(String options, byte[] file) {
        String query = URLEncoder.encode(options, StandardCharsets.UTF_8)
                .replace("%26", "&")
                .replace("%3D", "=");
        TestService service = TestService.shared();
        return (ObjectNode)
                service.send(service.request("/api/v1/imports?" + query).POST(BodyPublishers.ofByteArray(file)))
                        .json();
    }

    private static String inBrief(ObjectNode answer) {
        if (answer.has("errors")) {
            return "422"
                    + answer.get("errors")
                            .valueStream()
                            .map(fault -> " " + fault.path("cell").asString("") + ":"
                                    + fault.path("parameter").asString(""))
                            .collect(Collectors.joining());
        }
        String rows = answer.path("rows")
                .valueStream()
                .map(row -> row.get("id").asString() + "="
                        + row.get("days").valueStream().map(JsonNode::asString).collect(Collectors.joining(",")) + "; ")
                .collect(Collectors.joining());
        String asks = answer.path("questions").findValuesAsString("parameter").stream()
                .distinct()
                .map(option -> " " + option + "?")
                .collect(Collectors.joining());
        return rows
                + answer.deepCopy()
                        .without(List.of("rows", "names", "notes", "questions", "assumed"))
                        .toString()
                        .replace("\"", "")
                + asks;
    }
}
