package dev.rotamaton.format.table;

/**
 * The largest spreadsheet that is read.
 *
 * @param cells in one sheet, where a row counts up to its last value
 * @param unpackedBytes all that is unpacked from one workbook
 */
public record TableLimits(int cells, long unpackedBytes) {
    public static final int DEFAULT_CELLS = 4_000_000;
    public static final long DEFAULT_UNPACKED_BYTES = 200L << 20;
    public static final TableLimits DEFAULT = new TableLimits(DEFAULT_CELLS, DEFAULT_UNPACKED_BYTES);
}
