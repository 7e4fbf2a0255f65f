package dev.rotamaton.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryExamplesTest {
    @Test
    void theSequenceExamplePrintsAnAcceptedWord() {
        assertThat(output(SequenceExample::main).strip().replace(" ", ""))
                .hasSize(12)
                .matches("(ce{1,2}g)+c");
    }

    @Test
    void theRosterExamplePrintsARoster() {
        List<String> lines = output(RosterExample::main).lines().toList();
        assertThat(lines).hasSize(6).first().isEqualTo("FEASIBLE");
        assertThat(lines.subList(1, 6)).allMatch(row -> row.matches("[dnx]( [dnx]){6}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SequenceExample", "RosterExample"})
    void theManualListsTheExampleAsItIs(String name) throws IOException {
        String source = text("src/test/java/dev/rotamaton/example/" + name + ".java");
        assertThat(text("docs/library.md")).contains("```java\n" + source.substring(source.indexOf("import ")) + "```");
    }

    private static String text(String file) throws IOException {
        return Files.readString(Path.of(file)).replace("\r\n", "\n");
    }

    private static String output(Consumer<String[]> main) {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            main.accept(new String[0]);
        } finally {
            System.setOut(console);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }
}
