package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gathers the lines of a restated table, and refuses to let a small file grow into a huge one. */
final class NewLines {
    private final List<TableLine> lines = new ArrayList<>();
    private final SheetContext context;
    private long cells;

    NewLines(SheetContext context) {
        this.context = context;
    }

    void add(TableLine line) {
        // A line takes as much room as several cells.
        cells += line.width() + Period.TELLING;
        context.budget().poll(line.width());
        if (cells > context.sizes().cells()) {
            throw InvalidFileException.settledBy(
                    "range", "This table is too large to import. Set 'range' to a part of it.");
        }
        if (line.width() > 0) {
            lines.add(line);
        }
    }

    Optional<List<TableLine>> all() {
        return Optional.of(lines);
    }
}
