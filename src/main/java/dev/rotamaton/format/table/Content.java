package dev.rotamaton.format.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * What a cell holds. Equal cells of a file share one instance.
 *
 * @param typed without stray spaces at its ends; a number in plain digits; a date in the form of ISO 8601
 * @param text the same with plain spaces and composed accents throughout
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
    static final Content UNCALCULATED = verbatim(Kind.ERROR, "a formula without a saved value");

    private static final Pattern FIXED_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F]");

    static Content verbatim(Kind kind, String text) {
        return new Content(kind, text, text);
    }

    static Content tidied(String raw) {
        int from = 0;
        int to = raw.length();
        while (from < to && isStray(raw.charAt(from))) {
            from++;
        }
        while (from < to && isStray(raw.charAt(to - 1))) {
            to--;
        }
        String typed = raw.substring(from, to);
        String spaced = FIXED_SPACE.matcher(typed).replaceAll(" ");
        return new Content(Kind.TEXT, typed, Normalizer.normalize(spaced, Normalizer.Form.NFC));
    }

    public boolean isBlank() {
        return typed.isEmpty();
    }

    private static boolean isStray(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
