package dev.rotamaton.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.core.env.Environment;

/** The keys and their owners. Only digests are kept, which also makes every comparison one of equal lengths. */
final class ApiKeys {
    private static final Logger LOG = LoggerFactory.getLogger(ApiKeys.class);
    private static final ConfigurationPropertyName SETTING = ConfigurationPropertyName.of("rotamaton.api-keys");
    private static final String DEFAULT_OWNER = "default";
    private static final Pattern OWNER = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,63}");
    private static final Pattern KEY = Pattern.compile("[!-~]+");
    private static final int ADVISED_LENGTH = 16;

    private record Entry(String owner, byte[] digest) {}

    private final List<Entry> entries = new ArrayList<>();

    private ApiKeys(List<String> settings) {
        settings.forEach(setting -> add(setting.strip()));
    }

    /** Binds the setting itself, because Spring's report of a failed binding would print the keys. */
    @SuppressWarnings("UnusedException")
    static ApiKeys of(Environment environment) {
        List<String> settings;
        try {
            settings = Binder.get(environment)
                    .bind(SETTING, Bindable.listOf(String.class))
                    .orElseGet(List::of);
        } catch (BindException quotesKeys) {
            throw notAList();
        }
        // A map binds to nothing, which must not pass for the choice to run without keys.
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (settings.isEmpty() && source.containsDescendantOf(SETTING) == ConfigurationPropertyState.PRESENT) {
                throw notAList();
            }
        }
        return new ApiKeys(settings);
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Compares with every key in full, so the time taken tells nothing of how near a guess came. */
    Optional<String> ownerOf(String key) {
        byte[] digest = digest(key);
        String owner = null;
        for (Entry entry : entries) {
            if (MessageDigest.isEqual(entry.digest(), digest)) {
                owner = entry.owner();
            }
        }
        return Optional.ofNullable(owner);
    }

    private void add(String setting) {
        int colon = setting.indexOf(':');
        String owner = colon < 0 ? DEFAULT_OWNER : setting.substring(0, colon);
        String key = setting.substring(colon + 1);
        String entry = "Entry " + (entries.size() + 1) + " of " + SETTING;
        if (setting.contains("${")) {
            throw wrong(entry + " refers to a variable that is not set.");
        }
        if (!OWNER.matcher(owner).matches()) {
            throw wrong(entry + " needs an owner of 1 to 64 of A-Z, a-z, 0-9, '.', '_', '@' and '-' before its colon,"
                    + " beginning with a letter or digit.");
        }
        if (!KEY.matcher(key).matches()) {
            throw wrong(entry + " needs a key of ASCII characters without spaces.");
        }
        if (ownerOf(key).isPresent()) {
            throw wrong(entry + " repeats the key of an earlier entry.");
        }
        if (key.length() < ADVISED_LENGTH) {
            LOG.warn("{} has a key that is easy to guess. Use at least {} random characters.", entry, ADVISED_LENGTH);
        }
        entries.add(new Entry(owner, digest(key)));
    }

    private static AccessSettingsException notAList() {
        return wrong(SETTING + " is not a list of texts. In YAML, leave no space after the colon of an entry.");
    }

    private static AccessSettingsException wrong(String message) {
        return new AccessSettingsException(
                message,
                "List the keys as in ROTAMATON_API_KEYS=OWNER:KEY,OWNER:KEY. 'openssl rand -hex 32' makes one.");
    }

    private static byte[] digest(String key) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
