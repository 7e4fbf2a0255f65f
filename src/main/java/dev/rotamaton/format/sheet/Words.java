package dev.rotamaton.format.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares what people type, whatever its letter case, width and spacing. */
final class Words {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private Words() {}

    /** Equal for two spellings of one name. */
    static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return SPACES.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** The key without accents, and with hyphens for dashes. */
    static String plain(String text) {
        String bare = ACCENT.matcher(Normalizer.normalize(key(text), Normalizer.Form.NFD))
                .replaceAll("");
        return DASH.matcher(bare).replaceAll("-");
    }

    /** Only the letters and digits of the plain form. */
    static String letters(String text) {
        return PUNCTUATION.matcher(plain(text)).replaceAll("");
    }
}
