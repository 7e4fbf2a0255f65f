package dev.rotamaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rotamaton.testing.Client;
import dev.rotamaton.testing.Requests;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** Builds the Dockerfile and runs the image. Without Docker, {@code .ci/image} does the same with buildah. */
class ImageTest {
    private static final int PORT = 8080;
    private static final String KEY = UUID.randomUUID().toString();

    @Test
    void theImageTurnsHealthyAndSolvesAJobWithOrTools() throws Exception {
        assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "There is no Docker to build the image with.");
        var image = new ImageFromDockerfile();
        for (String path : List.of("Dockerfile", "pom.xml", ".mvn", "examples", "src/main")) {
            image.withFileFromPath(path, Path.of(path));
        }
        try (GenericContainer<?> container = new GenericContainer<>(image)) {
            container
                    .withEnv("ROTAMATON_API_KEYS", "test:" + KEY)
                    .withExposedPorts(PORT)
                    .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(3)))
                    .start();
            assertThat(container.execInContainer("id", "-u").getStdout().strip())
                    .isEqualTo("10001");
            client(container, "wrong").get(Client.JOBS).expect(401);

            Client client = client(container, KEY);
            String job =
                    client.submit("{\"problem\": " + Requests.EASY_PROBLEM + ", \"solver\": {\"method\": \"flow\"}}");
            assertThat(client.awaitEnd(job).text("/outcome")).isEqualTo("FEASIBLE");
            assertThat(client.get(job + "/result").text("/statistics/method")).isEqualTo("flow");
        }
    }

    private static Client client(GenericContainer<?> container, String key) {
        return new Client(container.getMappedPort(PORT)) {
            @Override
            public HttpRequest.Builder request(String path) {
                return super.request(path)
                        .uri(URI.create("http://" + container.getHost() + ":" + port() + path))
                        .header("Authorization", "Bearer " + key);
            }
        };
    }
}
