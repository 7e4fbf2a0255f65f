package dev.rotamaton.format.export;

import dev.rotamaton.rule.Fault;
import dev.rotamaton.rule.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Collects bytes up to a limit. Long symbols over many weeks make far more output than their request was long. */
public final class BoundedBuffer extends OutputStream {
    /** What writes an answer. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final class FullException extends IOException {
        private static final long serialVersionUID = 1;
    }

    private static final int MOST_MEGABYTES = 64;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final long limit;

    public BoundedBuffer(long limit) {
        this.limit = limit;
    }

    /** The whole of the content or an exception, never a part that could pass for a roster. */
    public static byte[] answer(Content content) {
        var buffer = new BoundedBuffer(MOST_MEGABYTES << 20);
        try {
            content.writeTo(buffer);
        } catch (FullException e) {
            throw new InvalidInputException(List.of(new Fault(
                    "", "The answer would be over " + MOST_MEGABYTES + " MB. Ask for fewer weeks, or one row.")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return buffer.toByteArray();
    }

    @Override
    public void write(int octet) throws IOException {
        write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] source, int from, int length) throws IOException {
        if ((long) bytes.size() + length > limit) {
            throw new FullException();
        }
        bytes.write(source, from, length);
    }

    public byte[] toByteArray() {
        return bytes.toByteArray();
    }
}
