package dev.rotamaton.importing;

import dev.rotamaton.format.sheet.date.DateOrder;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.web.Parameters;
import dev.rotamaton.web.Refusal;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The options of an import, as they stand in the query. An empty one counts as absent. */
record ImportParameters(
        String shifts,
        String off,
        String dateOrder,
        String year,
        String sheet,
        String encoding,
        CorrectionParameters corrections) {
    SheetOptions options(Limits limits) {
        String dayOff = off.isEmpty() ? SheetOptions.NONE.off() : usable("off", off);
        return new SheetOptions(
                shifts.isEmpty() ? List.of() : shiftList(dayOff, limits),
                dayOff,
                dateOrder.isEmpty() ? null : Parameters.oneOf("dateOrder", dateOrder, DateOrder.values()),
                year.isEmpty()
                        ? null
                        : Parameters.wholeNumber("year", year, SheetOptions.FIRST_YEAR, SheetOptions.LAST_YEAR),
                sheet.isEmpty() ? null : sheet,
                encoding.isEmpty() ? null : charset(),
                corrections.read());
    }

    private List<Shift> shiftList(String dayOff, Limits limits) {
        String expected = "at most " + limits.shifts() + " ids, as in E:Early,L:Late,N";
        List<Pair> pairs = Pair.listed("shifts", shifts, expected);
        if (pairs.size() > limits.shifts()) {
            throw Parameters.wrong("shifts", shifts, expected);
        }
        Set<String> ids = new HashSet<>(Set.of(dayOff));
        for (Pair pair : pairs) {
            if (!ids.add(usable("shifts", pair.key()))) {
                throw Refusal.ofParameter(
                        "shifts",
                        Spelling.quoted(pair.key())
                                + " stands twice in 'shifts', or is the day off. Remove it, or set 'off'.");
            }
        }
        return pairs.stream()
                .map(pair -> new Shift(pair.key(), pair.value().isEmpty() ? null : pair.value(), null, null, 0, null))
                .toList();
    }

    private static String usable(String parameter, String id) {
        Faults faults = new Faults();
        faults.requireUsableName(id);
        if (!faults.isClean()) {
            throw Refusal.ofParameter(
                    parameter,
                    Spelling.quoted(id) + " cannot be used in '" + parameter + "'. "
                            + faults.all().get(0).detail());
        }
        return id;
    }

    private Charset charset() {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw Parameters.wrong("encoding", encoding, "the name of a code page, such as windows-1250");
        }
    }
}
