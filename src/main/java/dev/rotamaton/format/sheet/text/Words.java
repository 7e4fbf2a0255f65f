package dev.rotamaton.format.sheet.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares what people type, whatever its letter case, width and spacing. */
public final class Words {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final Pattern BREAKS = Pattern.compile("[ \\t\\r\\n]*[\\t\\r\\n][ \\t\\r\\n]*");
    private static final Pattern HUMP =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private Words() {}

    public static String onOneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ");
    }

    /** The plain words and numbers of a text, also of one such as {@code staffId}. */
    public static List<String> of(String text) {
        return PUNCTUATION
                .splitAsStream(plain(HUMP.matcher(text).replaceAll(" ")))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The {@link #letters} of each item of a list with commas. */
    public static Set<String> listed(String items) {
        return Stream.of(items.split(","))
                .map(Words::letters)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Whether it begins in a script, such as Chinese, where one character is a word. */
    public static boolean isDense(String word) {
        return !word.isEmpty() && word.charAt(0) >= '\u2E80';
    }

    /** Equal for two spellings of one name. */
    public static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return SPACES.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** The key without accents, and with hyphens for dashes. */
    public static String plain(String text) {
        String bare = ACCENT.matcher(Normalizer.normalize(key(text), Normalizer.Form.NFD))
                .replaceAll("");
        return DASH.matcher(Normalizer.normalize(bare, Normalizer.Form.NFC)).replaceAll("-");
    }

    /** Only the letters and digits of the plain form. */
    public static String letters(String text) {
        return PUNCTUATION.matcher(plain(text)).replaceAll("");
    }
}
