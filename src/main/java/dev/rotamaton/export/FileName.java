package dev.rotamaton.export;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.springframework.web.util.UriUtils;

/** Makes a file's name from a user's text. */
final class FileName {
    /** Within the 255 bytes that file systems allow, even at four bytes each. */
    private static final int MOST_CHARACTERS = 60;

    private FileName() {}

    /** The value of {@code Content-Disposition}: the name in UTF-8, and in ASCII for older clients (RFC 6266). */
    static String disposition(String title, String extension) {
        String name = safe(title);
        String unaccented = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String ascii = safe(unaccented.replaceAll("[^\\x20-\\x7E]+", "_"));
        return "attachment; filename=\"%s.%s\"; filename*=UTF-8''%s.%s"
                .formatted(ascii, extension, UriUtils.encode(name, StandardCharsets.UTF_8), extension);
    }

    /** Drops what could make a path, an option, a hidden file, a device or a line of its own. */
    private static String safe(String text) {
        String name = text.replaceAll("[^\\p{L}\\p{M}\\p{N}_.()+-]+", " ").replaceAll("^[ .-]+", "");
        int characters = Math.min(MOST_CHARACTERS, name.codePointCount(0, name.length()));
        name = name.substring(0, name.offsetByCodePoints(0, characters)).replaceAll("[ .-]+$", "");
        return name.isEmpty() || name.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?")
                ? ("Roster " + name).strip()
                : name;
    }
}
