package dev.rotamaton.format.table;

import dev.rotamaton.format.text.Unicode;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * What a cell holds. Equal cells of a file share one instance.
 *
 * @param typed without stray spaces at its ends; a number in plain digits; a date in the form of ISO 8601
 * @param text the same with plain spaces, composed accents and no invisible characters
 */
public record Content(Kind kind, String typed, String text) {
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** Such as {@code #REF!}, or a formula that was never calculated. */
        ERROR
    }

    public static final Content BLANK = verbatim(Kind.TEXT, "");
    public static final Content UNCALCULATED = verbatim(Kind.ERROR, "a formula without a saved value");

    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\uFEFF]");
    private static final Pattern FIXED_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F]");

    static Content verbatim(Kind kind, String text) {
        return new Content(kind, text, text);
    }

    public static Content of(String text) {
        return verbatim(Kind.TEXT, text);
    }

    static Content tidied(String raw) {
        String plain =
                FIXED_SPACE.matcher(INVISIBLE.matcher(raw).replaceAll("")).replaceAll(" ");
        return new Content(Kind.TEXT, trimmed(raw), Normalizer.normalize(trimmed(plain), Normalizer.Form.NFC));
    }

    public boolean isBlank() {
        return typed.isEmpty();
    }

    private static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && Unicode.isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && Unicode.isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }
}
