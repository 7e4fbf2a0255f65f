package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableLine;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the key to the shifts that people put below a roster, which would otherwise read as more rows. */
final class Legend {
    private static final Pattern TITLE = Pattern.compile("(?s)(key|legend[ae]?|leyenda|codes?|shifts|notes?) ?(:.*)?");
    private static final Pattern DEFINITION = Pattern.compile("(?s)[^=]{1,12}=.+");
    /** A code, a name and two times. */
    private static final int MOST_CELLS = 4;

    private Legend() {}

    /** The lines before the legend. It follows an empty row, and each of its lines is a title or explains a code. */
    static List<TableLine> without(Header header, Report report) {
        List<TableLine> body = header.body();
        int first = body.size();
        for (int line = body.size() - 1; line > 0 && body.get(line).filled().count() <= MOST_CELLS; line--) {
            if (body.get(line).index() > body.get(line - 1).index() + 1) {
                first = line;
                break;
            }
        }
        List<TableLine> rows = body.subList(0, first);
        List<TableLine> below = body.subList(first, body.size());
        if (below.isEmpty()) {
            return body;
        }
        Set<String> codes = codesIn(rows, header);
        if (!below.stream().allMatch(line -> explains(line, codes))) {
            return body;
        }
        below.forEach(line -> Header.noteSkipped(line, "it is part of a legend", report));
        return rows;
    }

    private static Set<String> codesIn(List<TableLine> rows, Header header) {
        return rows.stream()
                .flatMap(row -> row.filled().filter(header::isDay).mapToObj(row::content))
                .distinct()
                .map(content -> Words.plain(content.text()))
                .collect(Collectors.toSet());
    }

    /** A row whose id happens to be a code or a title goes on with codes, where a legend goes on with words. */
    private static boolean explains(TableLine line, Set<String> codes) {
        List<String> texts = line.filled()
                .mapToObj(position -> Words.plain(line.content(position).text()))
                .toList();
        String first = texts.get(0);
        return texts.stream().skip(1).noneMatch(codes::contains)
                && (TITLE.matcher(first).matches()
                        || DEFINITION.matcher(first).matches()
                        || (codes.contains(first) && texts.size() > 1));
    }
}
