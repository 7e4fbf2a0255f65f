package dev.rotamaton.benchmark.service;

import dev.rotamaton.benchmark.Sample;
import dev.rotamaton.benchmark.Table;
import dev.rotamaton.testing.Client;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** Compares reading from a full store with reading from an almost empty one, in one process. */
final class StoreSizes {
    private static final int FEW = 200;
    private static final int ROUNDS = 500;

    /** The path to read, given the number of a stored job that has at least a page of older ones. */
    private record Query(String name, IntFunction<String> path) {}

    private static final List<Query> QUERIES = List.of(
            new Query("One job's status", job -> Client.JOBS + "/" + StoreFiller.id(job)),
            new Query("The first page", job -> Client.JOBS),
            new Query("A page anywhere", job -> Client.JOBS + "?before=" + StoreFiller.id(job)),
            new Query("A status that all have", job -> Client.JOBS + "?status=FINISHED"),
            new Query("A status that none has", job -> Client.JOBS + "?status=FAILED"));

    private final Client client;
    private final StoreFiller filler;
    private final Random random = new Random(1);

    StoreSizes(Client client, StoreFiller filler) {
        this.client = client;
        this.filler = filler;
    }

    /** The small store is timed before and after the full one, so that further warming favours neither. */
    void compare(int many) throws SQLException {
        filler.resize(FEW);
        medians(FEW, 2 * ROUNDS);
        double[] before = medians(FEW, ROUNDS);
        filler.resize(many);
        double[] full = medians(many, ROUNDS);
        filler.resize(FEW);
        double[] after = medians(FEW, ROUNDS);
        Table table = new Table("Request", FEW + " jobs, ms", many + " jobs, ms", FEW + " again, ms", "Ratio");
        for (int i = 0; i < QUERIES.size(); i++) {
            table.row(QUERIES.get(i).name(), before[i], full[i], after[i], 2 * full[i] / (before[i] + after[i]));
        }
    }

    private double[] medians(int stored, int rounds) {
        List<Sample> samples = QUERIES.stream().map(query -> new Sample()).toList();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < QUERIES.size(); i++) {
                String path = QUERIES.get(i).path().apply(random.nextInt(FEW / 2, stored));
                samples.get(i).add(LoadBenchmark.millis(() -> client.get(path).expect(200)));
            }
        }
        return samples.stream().mapToDouble(Sample::median).toArray();
    }
}
