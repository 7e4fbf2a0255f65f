package dev.rotamaton.health;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.rotamaton.testing.Client;
import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.Requests;
import dev.rotamaton.testing.TestService;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProbesTest {
    @Test
    void aNodeWithoutItsDatabaseIsAliveButNotReady(@TempDir Path folder) {
        try (TestService service = TestService.start(folder)) {
            assertThat(service.get("/actuator/health/readiness").expect(200).text("/status"))
                    .isEqualTo("UP");

            service.context().getBean("readers", HikariDataSource.class).close();

            assertThat(service.get("/actuator/health/readiness").expect(503).json())
                    .isEqualTo(Examples.json("{'status': 'DOWN'}"));
            service.get("/actuator/health/liveness").expect(200);
        }
    }

    @Test
    void metricsNameRoutesButNoJobAndNoOtherEndpointIsExposed() {
        TestService service = TestService.shared();
        String id = service.awaitEnd(service.submit(Requests.EASY)).text("/id");

        Client.Answer metrics = service.poll(
                "/actuator/prometheus", answer -> answer.response().body().contains("uri=\"/api/v1/jobs/{id}\""));

        assertThat(metrics.response().body()).doesNotContain(id);
        service.get("/actuator/env").expect(404);
        service.get("/actuator/heapdump").expect(404);
    }
}
