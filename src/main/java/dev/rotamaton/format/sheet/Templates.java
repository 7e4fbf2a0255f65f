package dev.rotamaton.format.sheet;

import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.rule.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Small tables to fill in. Each explains itself above its header, and imports as it stands. */
public final class Templates {
    private static final String ROSTER = """
            Roster: one line for each person or team and one column for each day.
            Head the days with dates or with Mon to Sun or with Day 1 and so on.
            A cell holds a shift. A day off is x or blank.

            id|name|2027-03-01|2027-03-02|2027-03-03|2027-03-04|2027-03-05|2027-03-06|2027-03-07
            N01|Nurse 1|E|E|L|x|x|x|E
            N02|Nurse 2|L|L|x|E|E|L|L
            N03|Nurse 3|E|x|E|x|x|E|x
            N04|Nurse 4|N|N|N|x|L|N|N
            N05|Nurse 5|x|x|E|N|N|x|x
            N06|Nurse 6|x|x|L|L|L|x|x
            """;
    private static final String DEMAND = """
            Demand: how many people work each shift. Head the days with weekdays or dates.
            Write 2 for exactly two or 2 to 4 for a range or 2+ for at least two.
            A rotation needs no more. A dated roster may also ask for a skill.
            A weight turns a bound into a wish: it is the penalty for each person too few or too many.

            shift|skill|Mon|Tue|Wed|Thu|Fri|Sat|Sun|under weight|over weight
            E||1 to 2|1 to 2|1 to 2|1 to 2|1 to 2|1|1||
            L||1+|1+|1+|1+|1+|1+|1+||
            N||1|1|1|1|1|1|1||
            """;
    private static final String STAFF = """
            Staff: only the id is required. Take as many lines for a person as you need.
            Leave is certain. Paid hours count for each of its days.
            Time off is a wish. So are shifts to want or avoid on some days. A higher weight counts for more.
            Days are dates or ranges or weekdays.

            id|name|contract|share|skills|leave|paid hours|time off|want|avoid|on|weight
            N01|Nurse 1|full time|1|senior; iv|2027-03-04 to 2027-03-05|7.5|||||
            N01|||||||2027-03-06||||5
            N02|Nurse 2|full time|1|iv|||||N|Wed; Thu|2
            N03|Nurse 3|part time|0.6|||||E; L||2027-03-01|
            N04|Nurse 4|full time|1|senior|||||||
            N05|Nurse 5|part time|0.6||||||||
            N06|Nurse 6|part time|0.6||||||||
            """;
    private static final int LEAST_WIDTH = 8;
    /** Some spreadsheets would also split at the semicolons within a cell. */
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    private Templates() {}

    public static byte[] csv(SheetKind kind) {
        StringBuilder text = new StringBuilder("\uFEFF");
        for (List<String> row : rows(kind)) {
            text.append(row.equals(List.of("")) ? "" : QUOTED.format(row.toArray()))
                    .append("\r\n");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] xlsx(SheetKind kind) {
        var file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Rotamaton template", null)) {
            fill(book.newWorksheet(Wording.capitalised(kind.toString())), rows(kind));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<String>> rows) {
        int header = rows.indexOf(List.of("")) + 1;
        int columns = rows.get(header).size();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                if (!rows.get(row).get(column).isEmpty()) {
                    sheet.value(row, column, rows.get(row).get(column));
                }
            }
        }
        for (int column = 0; column < columns; column++) {
            int own = column;
            int longest = rows.stream()
                    .skip(header)
                    .mapToInt(row -> row.get(own).length())
                    .max()
                    .orElse(0);
            sheet.width(column, Math.max(LEAST_WIDTH, longest + 3));
        }
        // As text, 2-4 does not turn into a date, nor 007 into 7.
        sheet.range(header + 1, 0, header + 100, columns - 1)
                .style()
                .format("@")
                .set();
        sheet.range(header, 0, header, columns - 1)
                .style()
                .bold()
                .fillColor("E7ECF2")
                .set();
        sheet.style(0, 0).bold().set();
        sheet.freezePane(0, header + 1);
    }

    private static List<List<String>> rows(SheetKind kind) {
        String table =
                switch (kind) {
                    case ROSTER -> ROSTER;
                    case DEMAND -> DEMAND;
                    case STAFF -> STAFF;
                };
        return table.lines().map(line -> List.of(line.split("\\|", -1))).toList();
    }
}
