package dev.rotamaton.benchmark.service;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;

/** Fills the embedded store by SQL with copies of one finished job, its request and its result. */
final class StoreFiller {
    private static final String ID = "00000000-0000-7000-8000-%012d";

    private final Path file;
    private final String original;

    StoreFiller(Path file, String original) {
        this.file = file;
        this.original = original;
    }

    /** The id of a copy. They are numbered from 1. */
    static String id(int copy) {
        return String.format(Locale.ROOT, ID, copy);
    }

    /** Leaves the original and that many copies, and no other job. */
    void resize(int copies) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = connection.createStatement()) {
            sql.execute("pragma busy_timeout = 10000");
            sql.execute("pragma cache_size = -400000");
            sql.execute("pragma foreign_keys = on");
            sql.execute("delete from job where id <> '" + original + "'");
            copy(sql, "job", "id", copies);
            copy(sql, "job_request", "job_id", copies);
            copy(sql, "job_result", "job_id", copies);
            sql.execute("pragma wal_checkpoint(truncate)");
        }
    }

    private void copy(Statement sql, String table, String key, int copies) throws SQLException {
        String others;
        try (ResultSet columns = sql.executeQuery(
                "select group_concat(name) from pragma_table_info('" + table + "') where name <> '" + key + "'")) {
            columns.next();
            others = columns.getString(1);
        }
        sql.execute("with recursive copy(n) as (select 1 union all select n + 1 from copy where n < " + copies + ")"
                + " insert into " + table + " (" + key + ", " + others + ")"
                + " select printf('" + ID + "', n), " + others
                + " from copy, " + table + " where " + key + " = '" + original + "'");
    }
}
