package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads a roster that has exactly the form of an export. Nothing in it is a slip: {@code d} and {@code D} are two
 * shifts, and someone may well be called Total.
 */
final class ExportedRoster {
    private static final Pattern DAY =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d|Day \\d+|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?: \\d+)?");

    private ExportedRoster() {}

    static boolean matches(Table table, Header header, DayColumns days) {
        TableCell corner = header.label(0);
        return table.savedLikeExport()
                && corner.row() == 0
                && corner.text().equals("id")
                && days.toMonday() == 0
                && days.labels().stream()
                        .allMatch(day -> DAY.matcher(day.cell().text()).matches())
                && header.body().stream()
                        .allMatch(line -> isText(line.content(0))
                                && days.labels().stream().allMatch(day -> isText(line.content(day.position()))));
    }

    /** Notes symbols that would have been one in a file of any other form. */
    static void noteTwins(Collection<String> symbols, Report report) {
        Map<String, String> byKey = new HashMap<>();
        for (String symbol : symbols) {
            String twin = byKey.putIfAbsent(Words.key(symbol), symbol);
            if (twin != null) {
                report.note(Spelling.quoted(twin) + " and " + Spelling.quoted(symbol)
                        + " were kept apart, as in an export. Set 'shifts' if they are one.");
            }
        }
    }

    private static boolean isText(Content content) {
        return !content.isBlank() && content.kind() == Content.Kind.TEXT;
    }
}
