package dev.rotamaton.format.json;

import dev.rotamaton.automaton.Alphabet;
import dev.rotamaton.automaton.Ints;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a roster that was made elsewhere. A row is {@code {id, days}}, as in a result, or just the list of its days. */
final class RowsReader {
    record Row(@Nullable String id, List<String> days, Faults faults, Faults daysFaults) {}

    private RowsReader() {}

    static List<Row> rows(Value rows) {
        return rows.list(row -> row.node().isArray()
                ? new Row(null, row.list(Value::text), row.faults(), row.faults())
                : row.object(fields -> new Row(
                        fields.get("id").orNull(Value::text),
                        fields.get("days").list(Value::text),
                        row.faults(),
                        row.faults().at("days"))));
    }

    /** The roster of a valid problem, or null if the rows do not fit it. */
    static @Nullable Roster roster(Problem problem, List<Row> rows, Faults faults) {
        RotatingProblem rotating = (RotatingProblem) problem;
        if (rotating.teams().excess(rows.size()) > 0) {
            faults.add(
                    "Give " + rotating.teams().describe("row") + ", one for each team; there are " + rows.size() + ".");
        }
        int[] cells = cells(rows, problem.symbols().alphabet(), rotating.period());
        return faults.isClean() ? rotating.roster(cells) : null;
    }

    private static int[] cells(List<Row> rows, Alphabet alphabet, int days) {
        Ints cells = new Ints();
        for (Row row : rows) {
            if (row.days().size() != days) {
                row.daysFaults()
                        .add("Give " + Wording.count(days, "day") + "; there are "
                                + row.days().size() + ".");
            }
            for (int day = 0; day < row.days().size(); day++) {
                String symbol = row.days().get(day);
                if (alphabet.contains(symbol)
                        || row.daysFaults().at(day).requireKnown("symbol", symbol, alphabet.names())) {
                    cells.add(alphabet.number(symbol));
                }
            }
        }
        return cells.toArray();
    }
}
