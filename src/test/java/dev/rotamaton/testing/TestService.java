package dev.rotamaton.testing;

import dev.rotamaton.RotamatonApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The whole service in this JVM, on a free port, with one worker and no express lane so that tests can fill the queue. */
public final class TestService extends Client implements AutoCloseable {
    private static TestService shared;

    private final ConfigurableApplicationContext context;

    private TestService(ConfigurableApplicationContext context) {
        super(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        this.context = context;
    }

    public static TestService start(Path dataDir, String... settings) {
        Stream<String> defaults = Stream.of(
                        "--server.port=0",
                        "--rotamaton.workers=1",
                        "--rotamaton.express-time=0",
                        // A browser then fetches the page's scripts once, and not for every test.
                        "--spring.web.resources.cache.period=1h",
                        "--logging.level.root=warn",
                        "--rotamaton.data-dir=" + dataDir)
                .filter(usual ->
                        Stream.of(settings).noneMatch(given -> given.startsWith(usual.replaceFirst("=.*", "="))));
        String[] arguments = Stream.concat(defaults, Stream.of(settings)).toArray(String[]::new);
        return new TestService(new SpringApplicationBuilder(RotamatonApplication.class).run(arguments));
    }

    /** One service for all tests that leave no job running. It ends with the JVM. */
    public static synchronized TestService shared() {
        if (shared == null) {
            try {
                shared = start(Files.createTempDirectory(Path.of("target"), "test-data"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }
}
