package dev.rotamaton.format.table;

import dev.rotamaton.format.text.Unicode;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;

/** The characters of an XML part. The parser holds a whole tag or comment in memory, so each may only be so long. */
final class XmlSource extends Reader {
    private static final int LONGEST_TOKEN = 1_000_000;
    private static final int MARK_BYTES = 4;

    private final Reader source;
    private int sinceToken;

    XmlSource(InputStream part) throws IOException {
        var stream = new PushbackInputStream(part, MARK_BYTES);
        byte[] start = stream.readNBytes(MARK_BYTES);
        Charset charset = Unicode.charset(start);
        int mark = Unicode.marked(start).isPresent() ? "\uFEFF".getBytes(charset).length : 0;
        stream.unread(start, mark, start.length - mark);
        source = new InputStreamReader(stream, charset.newDecoder());
    }

    void tokenEnded() {
        sinceToken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = source.read(buffer, offset, length);
        sinceToken += count;
        if (sinceToken > LONGEST_TOKEN) {
            throw InvalidFileException.tooLarge("a tag in it has more than " + LONGEST_TOKEN + " characters");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
