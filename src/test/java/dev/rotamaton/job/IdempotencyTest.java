package dev.rotamaton.job;

import static dev.rotamaton.testing.Client.JOBS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Client.Answer;
import dev.rotamaton.testing.Requests;
import dev.rotamaton.testing.TestService;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdempotencyTest {
    private static final String BODY = "{\"name\": \"a\", \"problem\": " + Requests.EASY_PROBLEM + "}";

    private final TestService service = TestService.shared();
    private final String key = UUID.randomUUID().toString();

    @Test
    void theSameJsonGivesTheSameJobHoweverItIsLaidOut() {
        Answer first = post(key, BODY).join().expect(202);
        Answer retry = post(key, "{\"problem\":" + Requests.EASY_PROBLEM + ",\n\"name\":\"a\"}")
                .join()
                .expect(202);

        assertThat(retry.json()).isEqualTo(first.json());
        assertThat(retry.header("Location")).isEqualTo(first.header("Location"));
        assertThat(post(key + "2", BODY).join().text("/id")).isNotEqualTo(first.text("/id"));
    }

    @Test
    void anotherBodyIsRefusedUntilTheJobIsDeleted() {
        Answer first = post(key, BODY).join();

        post(key, Requests.EASY).join().expectProblem(409, first.text("/id"));
        service.delete(first.header("Location"));
        post(key, Requests.EASY).join().expect(202);
    }

    @Test
    void simultaneousRetriesMakeOneJob() {
        List<CompletableFuture<Answer>> retries =
                Stream.generate(() -> post(key, BODY)).limit(16).toList();

        assertThat(retries.stream()
                        .map(retry -> retry.join().expect(202).text("/id"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void anOverlongKeyIsRefused() {
        post("k".repeat(256), BODY).join().expectProblem(422, "255");
    }

    private CompletableFuture<Answer> post(String idempotencyKey, String body) {
        return service.sendAsync(service.posting(JOBS + "?wait=60", body).header("Idempotency-Key", idempotencyKey));
    }
}
