package dev.rotamaton.format.table;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The entries of a zip file in memory. The JDK would need a file on disk for this, or else unpack every entry to find
 * the next; here only what is opened is unpacked.
 */
final class Archive {
    record Entry(int method, long crc, long packed, long size, long header) {}

    private static final int MOST_ENTRIES = 2_000;
    /** Sheets shrink about twentyfold; deflate can reach a thousandfold. */
    private static final int HIGHEST_RATIO = 200;

    private static final long HARMLESS_BYTES = 4_000_000;
    private static final int END = 0x06054b50;
    private static final int END_SIZE = 22;
    private static final int ZIP64_LOCATOR = 0x07064b50;
    private static final int ZIP64_LOCATOR_SIZE = 20;
    private static final int DIRECTORY_ENTRY = 0x02014b50;
    private static final long IN_ZIP64 = 0xFFFFFFFFL;

    private final byte[] file;
    private final ByteBuffer bytes;
    private final Allowance allowance;
    private final Map<String, Entry> entries = new HashMap<>();

    Archive(byte[] file, Allowance allowance) {
        this.file = file;
        this.bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        this.allowance = allowance;
        int at = directory();
        for (int count = 1; u32(at) == DIRECTORY_ENTRY; count++) {
            if (count > MOST_ENTRIES) {
                throw InvalidFileException.tooLarge("it has more than " + MOST_ENTRIES + " parts");
            }
            at = readEntry(at);
        }
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    InputStream open(String name) {
        Entry entry = entries.get(key(name));
        if (entry == null) {
            throw InvalidFileException.damaged();
        }
        allowance.requireRoomToUnpack(entry.size);
        int header = within(entry.header, 30);
        int data = within(header + 30L + u16(header + 26) + u16(header + 28), entry.packed);
        if (entry.size > HARMLESS_BYTES && entry.size / HIGHEST_RATIO > entry.packed) {
            throw InvalidFileException.tooLarge("a part of it unpacks to over " + HIGHEST_RATIO + " times its size");
        }
        return new EntryStream(new ByteArrayInputStream(file, data, (int) entry.packed), entry, allowance);
    }

    private int directory() {
        int end = file.length - END_SIZE;
        while (u32(end) != END) {
            end--;
        }
        int locator = end - ZIP64_LOCATOR_SIZE;
        boolean zip64 = locator >= 0 && u32(locator) == ZIP64_LOCATOR;
        return within(zip64 ? u64(within(u64(locator + 8), 56) + 48) : u32(end + 16), 4);
    }

    /** Returns where the next entry begins. */
    private int readEntry(int at) {
        if ((u16(at + 8) & 1) != 0) {
            throw InvalidFileException.of("This file has a password. Save a copy without one, as .xlsx or CSV.");
        }
        int nameLength = u16(at + 28);
        String name = new String(file, within(at + 46L, nameLength), nameLength, StandardCharsets.UTF_8);
        int extras = at + 46 + nameLength;
        int extrasEnd = extras + u16(at + 30);
        while (extras + 4 <= extrasEnd && u16(extras) != 1) {
            extras += 4 + u16(extras + 2);
        }
        long[] sizePackedHeader = {u32(at + 24), u32(at + 20), u32(at + 42)};
        int wide = extras + 4;
        for (int i = 0; i < sizePackedHeader.length; i++) {
            if (sizePackedHeader[i] == IN_ZIP64 && wide + 8 <= extrasEnd) {
                sizePackedHeader[i] = u64(wide);
                wide += 8;
            }
        }
        entries.put(
                key(name),
                new Entry(u16(at + 10), u32(at + 16), sizePackedHeader[1], sizePackedHeader[0], sizePackedHeader[2]));
        return extrasEnd + u16(at + 32);
    }

    private static String key(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    private int u16(int at) {
        return Short.toUnsignedInt(bytes.getShort(within(at, 2)));
    }

    private long u32(int at) {
        return Integer.toUnsignedLong(bytes.getInt(within(at, 4)));
    }

    private long u64(int at) {
        return bytes.getLong(within(at, 8));
    }

    private int within(long at, long length) {
        if (at < 0 || length < 0 || length > file.length - at) {
            throw InvalidFileException.damaged();
        }
        return (int) at;
    }
}
