package dev.rotamaton.store;

import java.nio.file.Path;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** Where the embedded database lives. Bound as text, since Spring would look a {@link Path} up as a resource. */
@ConfigurationProperties("rotamaton")
record StoreSettings(@DefaultValue("data") String dataDir) {}
