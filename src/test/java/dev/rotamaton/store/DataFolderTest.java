package dev.rotamaton.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path parent;

    @Test
    void hasOneUserAtATime() throws IOException {
        var first = new DataFolder(parent);
        assertThatThrownBy(() -> new DataFolder(parent)).hasMessageContaining("Another Rotamaton process");
        first.close();
        new DataFolder(parent).close();
    }

    @Test
    void mayHaveAnyName() throws IOException, SQLException {
        Path path = parent.resolve("ward 3?mode=ro #100%/data");
        try (var folder = new DataFolder(path)) {
            DriverManager.getConnection(folder.jdbcUrl()).close();
        }
        assertThat(path.resolve("rotamaton.db")).exists();
    }

    @Test
    void isNamedWhenItCannotBeWritten() throws IOException {
        Path file = Files.createFile(parent.resolve("file"));

        assertThatThrownBy(() -> new DataFolder(file)).hasMessageContaining(file + " cannot be written");
    }
}
