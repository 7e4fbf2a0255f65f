package dev.rotamaton.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.sqlite.SQLiteConfig.SynchronousMode;

/**
 * Lends the writing connection with a given sync mode. Under {@code NORMAL} a commit does not wait for the disk: it
 * survives the death of the process, and the next {@code FULL} commit makes it survive a power cut too.
 */
final class SyncedWriter extends DelegatingDataSource {
    private final SynchronousMode mode;

    SyncedWriter(DataSource writer, SynchronousMode mode) {
        super(writer);
        this.mode = mode;
    }

    @Override
    public Connection getConnection() throws SQLException {
        Connection connection = super.getConnection();
        try (Statement pragma = connection.createStatement()) {
            pragma.execute("pragma synchronous = " + mode.getValue());
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }
}
