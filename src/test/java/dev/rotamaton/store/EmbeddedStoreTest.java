package dev.rotamaton.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.TestService;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class EmbeddedStoreTest {
    private static final int NORMAL = 1;
    private static final int FULL = 2;

    @Test
    void onlyBookkeepingSkipsTheSyncThoughAllShareAConnection() {
        Database database = TestService.shared().bean(Database.class);
        JdbcClient bookkeeping = JdbcClient.create(database.bookkeeping());

        assertThat(syncMode(bookkeeping)).isEqualTo(NORMAL);
        assertThat(syncMode(database.writes())).isEqualTo(FULL);
        assertThat(syncMode(bookkeeping)).isEqualTo(NORMAL);
        Integer inTransaction = database.transactions().execute(transaction -> syncMode(database.writes()));
        assertThat(inTransaction).isEqualTo(FULL);
    }

    @Test
    void theFileHasAWriteAheadLogOfSmallPages() {
        JdbcClient reads = TestService.shared().bean(Database.class).reads();

        assertThat(reads.sql("pragma journal_mode").query(String.class).single())
                .isEqualTo("wal");
        assertThat(reads.sql("pragma page_size").query(Integer.class).single()).isEqualTo(1024);
    }

    private static int syncMode(JdbcClient client) {
        return client.sql("pragma synchronous").query(Integer.class).single();
    }
}
