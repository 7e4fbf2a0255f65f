package dev.rotamaton.benchmark.service;

import dev.rotamaton.testing.Client;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One process of the packaged service, which can be killed and started again. */
final class Node {
    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+) ");
    private static final Duration START_LIMIT = Duration.ofMinutes(2);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Workspace workspace;
    private final String name;
    private final List<String> command;
    private int starts;
    private Process process;
    private volatile Client client;

    Node(Workspace workspace, String name, List<String> javaOptions, List<String> settings) {
        this.workspace = workspace;
        this.name = name;
        command = workspace.service(javaOptions, settings);
    }

    /** Returns once the node listens. */
    Client start() throws IOException, InterruptedException {
        starts++;
        String logName = name + "-" + starts;
        process = workspace.start(logName, command);
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            Matcher started = STARTED.matcher(Files.readString(workspace.log(logName), StandardCharsets.ISO_8859_1));
            if (started.find()) {
                client = new BlockingClient(Integer.parseInt(started.group(1)));
                return client;
            }
            Thread.sleep(50);
        }
        throw new IOException("The service did not start. See " + workspace.log(logName) + ".");
    }

    /** Sends SIGKILL. */
    void kill() throws InterruptedException {
        client = null;
        process.destroyForcibly().waitFor();
    }

    /** Empty while the node is down, since its last port may be someone else's by then. */
    Optional<Client> client() {
        return Optional.ofNullable(client);
    }

    /** With few processors an asynchronous answer costs a new thread, which the service would be charged for. */
    private static final class BlockingClient extends Client {
        BlockingClient(int port) {
            super(port);
        }

        @Override
        public Answer send(HttpRequest.Builder request) {
            try {
                return new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }
    }
}
