package dev.rotamaton.format.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The lines of an iCalendar file (RFC 5545, sections 3.1 and 3.3.11). */
final class ContentLines {
    private static final int MOST_OCTETS = 75;
    private static final byte[] LINE_END = {'\r', '\n'};

    private final OutputStream out;

    ContentLines(OutputStream out) {
        this.out = out;
    }

    /** A property whose value is text, whatever that holds. */
    void text(String name, String text) throws IOException {
        line(name + ":"
                + text.replaceAll("[\\\\;,]", "\\\\$0")
                        .replaceAll("\\R", "\\\\n")
                        .replaceAll("[\\p{Cntrl}&&[^\\t]]", " "));
    }

    /** Folds a long line between characters, never within one. */
    void line(String line) throws IOException {
        byte[] octets = line.getBytes(StandardCharsets.UTF_8);
        int from = 0;
        for (int room = MOST_OCTETS; octets.length - from > room; room = MOST_OCTETS - 1) {
            int end = from + room;
            while ((octets[end] & 0xC0) == 0x80) {
                end--;
            }
            out.write(octets, from, end - from);
            out.write(LINE_END);
            out.write(' ');
            from = end;
        }
        out.write(octets, from, octets.length - from);
        out.write(LINE_END);
    }
}
