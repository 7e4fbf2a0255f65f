package dev.rotamaton.format.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Collects bytes up to a limit. Long symbols over many weeks make far more output than their request was long. */
public final class BoundedBuffer extends OutputStream {
    /** More was written than the buffer may hold. */
    public static final class FullException extends IOException {
        private static final long serialVersionUID = 1;
    }

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final long limit;

    public BoundedBuffer(long limit) {
        this.limit = limit;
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
