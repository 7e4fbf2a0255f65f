package dev.rotamaton.format.export;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.rule.Fault;
import dev.rotamaton.rule.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/** The kinds of file that a roster can become. */
public enum FileFormat {
    CSV("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    ICS("text/calendar;charset=UTF-8");

    private static final int MOST_MEGABYTES = 64;

    private final String mediaType;

    FileFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The whole file or an exception, never a part that could pass for a roster. */
    public byte[] write(Export export, Budget budget) {
        var file = new BoundedBuffer(MOST_MEGABYTES << 20);
        try {
            switch (this) {
                case CSV -> CsvWriter.write(export, budget, file);
                case XLSX -> WorkbookWriter.write(export, budget, file);
                case ICS -> CalendarWriter.write(export, Instant.now(), budget, file);
            }
        } catch (BoundedBuffer.FullException e) {
            throw new InvalidInputException(List.of(new Fault(
                    "", "The file would be over " + MOST_MEGABYTES + " MB. Export fewer weeks, or one row.")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** Also the extension of the file's name. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
