package dev.rotamaton.benchmark.service;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * Triggers that note, in the service's own transactions, each time a job ends or its result is written after its end.
 * A client that polls could miss a second ending; these cannot.
 */
final class EndingLog {
    private static final String TABLE = "create table ending (job_id text not null)";
    private static final String ENDS = """
            (new.ended_at is distinct from old.ended_at or (old.ended_at is not null and new.status <> old.status))""";
    private static final String NOTE_END = "insert into ending values (new.id);";
    private static final String NOTE_LATE_RESULT =
            "insert into ending select id from job where id = new.job_id and ended_at is not null;";

    private static final List<String> SQLITE = List.of(
            TABLE,
            "create trigger ends after update on job when " + ENDS + " begin " + NOTE_END + " end",
            "create trigger late_insert after insert on job_result begin " + NOTE_LATE_RESULT + " end",
            "create trigger late_update after update on job_result begin " + NOTE_LATE_RESULT + " end");

    private static final List<String> POSTGRESQL = List.of(
            TABLE,
            function("note_end", NOTE_END),
            function("note_late", NOTE_LATE_RESULT),
            "create trigger ends after update on job for each row when " + ENDS + " execute function note_end()",
            "create trigger late after insert or update on job_result for each row execute function note_late()");

    private final JdbcClient database;

    /** The service must have created its tables. */
    EndingLog(String jdbcUrl) {
        database = JdbcClient.create(new DriverManagerDataSource(jdbcUrl));
        for (String statement : jdbcUrl.startsWith("jdbc:sqlite:") ? SQLITE : POSTGRESQL) {
            database.sql(statement).update();
        }
    }

    private static String function(String name, String body) {
        return "create function " + name + "() returns trigger language plpgsql as $$ begin " + body
                + " return null; end $$";
    }

    Map<String, Long> endingsByJob() {
        return database.sql("select job_id from ending").query(String.class).list().stream()
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    }

    /** How many jobs more than one worker has taken. */
    int interrupted() {
        return database.sql("select count(*) from job where attempt > 1")
                .query(Integer.class)
                .single();
    }
}
