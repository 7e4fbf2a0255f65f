package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An exported workbook shows only the times of a duty in its grid, and lists the parts on another sheet. */
public final class ExportedDuties {
    public static final String SHEET = "Duties";

    private static final int ID = 7;
    private static final int IN_FULL = 8;

    private ExportedDuties() {}

    public static boolean areShownIn(Table roster) {
        return roster.savedLikeExport()
                && !roster.name().isEmpty()
                && roster.lines().stream()
                        .flatMap(line -> line.contents().stream())
                        .distinct()
                        .anyMatch(DutyCells::hasTimes);
    }

    /** Puts the parts into each cell that still has the times they were listed with. */
    public static Table complete(Table roster, Table duties) {
        if (roster.lines().isEmpty()
                || duties.lines().isEmpty()
                || !duties.lines().get(0).content(IN_FULL).text().equals("In full")) {
            return roster;
        }
        Map<List<Content>, Content> inFull = new HashMap<>();
        duties.lines().forEach(line -> inFull.put(List.of(line.content(0), line.content(ID)), line.content(IN_FULL)));
        Map<Integer, Content> ids = roster.lines().stream()
                .collect(Collectors.toMap(TableLine::index, line -> line.content(0), (first, again) -> first));
        TableLine dates = roster.lines().get(0);
        return roster.rewritten(cell -> {
            Content whole = inFull.getOrDefault(
                    List.of(dates.content(cell.column()), ids.getOrDefault(cell.row(), Content.BLANK)), Content.BLANK);
            return whole.typed().startsWith(cell.content().typed() + " (") ? whole : cell.content();
        });
    }
}
