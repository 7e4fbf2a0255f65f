package dev.rotamaton.format.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotamaton.testing.Examples;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInputTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsPastAByteOrderMark(String charset) {
        assertThat(JsonInput.parse("\uFEFF{\"name\": \"Süd\"}".getBytes(Charset.forName(charset)))
                        .get("name")
                        .asText())
                .isEqualTo("Süd");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            {'a': {'b': 1, 'b': 2}} § Duplicate field 'b' at /a/b
            {'a': 1} {} § line 1, column 10: more text follows
            {'a': 1,} § line 1, column 9
            ` ` § the body is empty
            """)
    void saysWhereTheTextGoesWrong(String text, String message) {
        assertThatThrownBy(() -> Examples.json(text))
                .isInstanceOf(UnreadableJsonException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> Examples.json("[".repeat(10_000))).hasMessageContaining("nested more than 64 deep");
    }
}
