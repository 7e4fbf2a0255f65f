package dev.rotamaton.format.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decodes text whose first bytes tell its encoding. */
public final class Unicode {
    private static final int SAMPLE_BYTES = 512;
    private static final String MARK = "\uFEFF";
    /** UTF-32 comes first, since its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private Unicode() {}

    /** The encoding that a byte-order mark declares. */
    public static Optional<Charset> marked(byte[] file) {
        return MARKED.stream()
                .filter(charset -> startsWith(file, MARK.getBytes(charset)))
                .findFirst();
    }

    /** The marked encoding; or UTF-16 if every other byte tends to be zero; or else UTF-8. */
    public static Charset charset(byte[] file) {
        return marked(file).orElseGet(() -> unmarked(file));
    }

    /** Bytes that are not valid become U+FFFD. */
    public static String decode(byte[] file) {
        return withoutMark(new String(file, charset(file)));
    }

    /** Empty if some bytes are not valid in {@code charset}. */
    public static Optional<String> decodeStrictly(byte[] file, Charset charset) {
        try {
            return Optional.of(withoutMark(
                    charset.newDecoder().decode(ByteBuffer.wrap(file)).toString()));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Non-breaking ones too. An import trims these from a cell, so an export must shield the same. */
    public static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    public static boolean startsWith(byte[] file, byte[] prefix) {
        return file.length >= prefix.length && Arrays.equals(file, 0, prefix.length, prefix, 0, prefix.length);
    }

    private static Charset unmarked(byte[] file) {
        int length = Math.min(file.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += file[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static String withoutMark(String text) {
        return text.startsWith(MARK) ? text.substring(1) : text;
    }
}
