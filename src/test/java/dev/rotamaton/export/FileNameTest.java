package dev.rotamaton.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ward 3            | Ward 3           | Ward%203
            Süd 夜            | Sud _            | S%C3%BCd%20%E5%A4%9C
            ../../a\\b        | a b              | a%20b
            a"; filename=b%41 | a filename b 41  | a%20filename%20b%2041
            --=1+1            | 1+1              | 1%2B1
            nul               | Roster nul       | Roster%20nul
            ???               | Roster           | Roster""")
    void aNameIsOnlyEverAName(String title, String ascii, String encoded) {
        assertThat(FileName.disposition(title, "csv"))
                .isEqualTo("attachment; filename=\"" + ascii + ".csv\"; filename*=UTF-8''" + encoded + ".csv");
    }

    @Test
    void lineEndsGoAndALongNameIsCut() {
        assertThat(FileName.disposition("a\r\nSet-Cookie: " + "b".repeat(200), "ics"))
                .contains("\"a Set-Cookie " + "b".repeat(47) + ".ics\"")
                .doesNotContain("\r", "\n");
    }
}
