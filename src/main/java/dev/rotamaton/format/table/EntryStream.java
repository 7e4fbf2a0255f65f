package dev.rotamaton.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Unpacks one entry of an archive, and stops as soon as it outgrows the size that it declared. */
final class EntryStream extends InputStream {
    private static final int STORED = 0;
    private static final int BUFFER = 8192;

    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private final InputStream source;
    private final Archive.Entry entry;
    private final Allowance allowance;
    private long unpacked;

    EntryStream(InputStream packed, Archive.Entry entry, Allowance allowance) {
        this.source = entry.method() == STORED ? packed : new InflaterInputStream(packed, inflater, BUFFER);
        this.entry = entry;
        this.allowance = allowance;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = source.read(buffer, offset, length);
        if (count > 0) {
            unpacked += count;
            allowance.unpack(count);
            crc.update(buffer, offset, count);
        }
        if (unpacked > entry.size()) {
            throw InvalidFileException.of(
                    "A part of this workbook unpacks to more than it declares. Save it again, as .xlsx or CSV.");
        }
        if (count < 0 && crc.getValue() != entry.crc()) {
            throw InvalidFileException.damaged();
        }
        return count;
    }

    @Override
    public void close() {
        inflater.end();
    }
}
