package dev.rotamaton.store;

import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The way into the database.
 *
 * @param reads sees committed data only, and never waits for a writer
 * @param writes for changes, which are on disk once committed, and for reads inside a transaction
 * @param transactions groups calls on {@code writes}
 * @param bookkeeping for changes that a power cut may undo without harm; never to be used inside a transaction
 * @param embedded whether this is the SQLite file, which no other process can be using
 */
public record Database(
        JdbcClient reads,
        JdbcClient writes,
        TransactionTemplate transactions,
        DataSource bookkeeping,
        boolean embedded) {}
