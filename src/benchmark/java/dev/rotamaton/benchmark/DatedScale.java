package dev.rotamaton.benchmark;

import com.sun.management.ThreadMXBean;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.solver.Admitted;
import dev.rotamaton.solver.Control;
import dev.rotamaton.solver.Progress;
import dev.rotamaton.solver.SolverOptions;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** A dated job with copies of its people, and what it takes until its first valid roster. */
final class DatedScale {
    private static final long NANOS_BETWEEN_LOOKS = 1_000_000;

    private DatedScale() {}

    /** Each copy has its own wishes and fair share; demand and cover are multiplied. */
    static ObjectNode times(ObjectNode request, int factor) {
        ObjectNode larger = request.deepCopy();
        JsonNode problem = larger.get("problem");
        for (String list : List.of("employees", "requests", "fixed")) {
            addCopies(problem.path(list), factor);
        }
        problem.path("fairness").forEach(entry -> addCopies(entry.path("employees"), factor));
        for (String list : List.of("demand", "cover")) {
            for (JsonNode entry : problem.path(list)) {
                List.of("count", "min", "max").stream()
                        .filter(entry::has)
                        .forEach(field -> ((ObjectNode) entry).set(field, multiplied(entry.get(field), factor)));
            }
        }
        return larger;
    }

    private static void addCopies(JsonNode list, int factor) {
        for (JsonNode entry : list.valueStream().toList()) {
            for (int copy = 2; copy <= factor; copy++) {
                ((ArrayNode) list).add(renamed(entry, "-" + copy));
            }
        }
    }

    private static JsonNode renamed(JsonNode original, String suffix) {
        if (!(original.deepCopy() instanceof ObjectNode entry)) {
            return StringNode.valueOf(original.asString() + suffix);
        }
        String field = entry.has("employee") ? "employee" : "id";
        return entry.put(field, entry.get(field).asString() + suffix);
    }

    private static JsonNode multiplied(JsonNode figures, int factor) {
        if (figures instanceof ArrayNode list) {
            return list.arrayNode()
                    .addAll(list.valueStream()
                            .map(figure -> multiplied(figure, factor))
                            .toList());
        }
        return figures.isNumber() ? IntNode.valueOf(figures.asInt() * factor) : figures;
    }

    /** On this thread alone, so that its allocation is the job's. Empty without a valid roster. */
    static Optional<ScaleBenchmark.Cost> untilValid(Problem problem, SolverOptions options) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long solver = Thread.currentThread().getId();
        long before = threads.getThreadAllocatedBytes(solver);
        AtomicLong allocated = new AtomicLong();
        Control control = new Control();
        Thread watcher = new Thread(() -> {
            while (!isValid(control.progress()) && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
            }
            allocated.set(threads.getThreadAllocatedBytes(solver) - before);
            control.stop();
        });

        watcher.start();
        try {
            Admitted.solve(problem, options.withThreads(1), Limits.DEFAULT, control);
        } finally {
            watcher.interrupt();
        }
        while (watcher.isAlive()) {
            LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
        }
        return control.improvements().stream()
                .filter(DatedScale::isValid)
                .findFirst()
                .map(first -> new ScaleBenchmark.Cost(first.elapsedMillis(), allocated.get() / 1024.0));
    }

    private static boolean isValid(Progress progress) {
        return Objects.equals(progress.violation(), 0);
    }
}
