package dev.rotamaton.format.sheet;

import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.List;
import java.util.Objects;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The top left of the first sheet that was read, with what each part of it was taken for. */
final class Preview {
    private static final int ROWS = 200;
    private static final int COLUMNS = 100;
    private static final int LONGEST_TEXT = 80;

    private Preview() {}

    static ObjectNode of(List<Table> tables, List<String> sheetNames, SheetContext context) {
        ObjectNode preview = JsonNodeFactory.instance.objectNode();
        sheetNames.forEach(preview.putArray("sheets")::add);
        String name = tables.isEmpty() ? "" : tables.get(0).name();
        preview.put("sheet", name);
        ArrayNode rows = preview.putArray("cells");
        for (TableLine line :
                tables.isEmpty() ? List.<TableLine>of() : tables.get(0).lines()) {
            while (rows.size() <= line.index() && rows.size() < ROWS) {
                rows.addArray();
            }
            if (line.index() < ROWS) {
                line.contents().stream()
                        .limit(COLUMNS)
                        .map(Content::text)
                        .forEach(text -> ((ArrayNode) rows.get(line.index()))
                                .add(text.substring(0, Math.min(LONGEST_TEXT, text.length()))));
            }
        }
        ArrayNode marks = preview.putArray("marks");
        context.report().marks().stream()
                .filter(mark -> name.equals(Objects.toString(mark.from().sheet(), "")))
                .forEach(mark -> marks.addObject()
                        .put("range", mark.from().address() + ":" + mark.to().address())
                        .put("as", mark.as()));
        return preview.set("codes", context.codes());
    }
}
