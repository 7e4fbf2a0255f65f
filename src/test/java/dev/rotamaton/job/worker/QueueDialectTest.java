package dev.rotamaton.job.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.job.JobIds;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Whatever a poll finds due joins the queue library's unbounded list, and goes stale there while the workers are busy. */
class QueueDialectTest {
    private final List<String> waiting = List.of(JobIds.next(), JobIds.next(), JobIds.next());

    private List<String> dueWhenOffering(Optional<String> offer) {
        try (var connection = new SingleConnectionDataSource("jdbc:sqlite::memory:", true)) {
            JdbcClient queue = JdbcClient.create(connection);
            queue.sql("create table entries (task_name, task_instance, picked, execution_time)")
                    .update();
            waiting.forEach(job -> queue.sql("insert into entries values (?, ?, false, 0)")
                    .params(QueueTask.NAME, job)
                    .update());

            return queue.sql(new QueueDialect(true, () -> offer).createSelectDueQuery("entries", 10, "", false))
                    .params(false, 1)
                    .query((row, number) -> row.getString("task_instance"))
                    .list();
        }
    }

    @Test
    void withoutAPlaceToRunNothingIsDue() {
        assertThat(dueWhenOffering(Optional.empty())).isEmpty();
    }

    @Test
    void onlyTheJobOnOfferIsDue() {
        assertThat(dueWhenOffering(Optional.of(waiting.get(1)))).containsExactly(waiting.get(1));
    }
}
