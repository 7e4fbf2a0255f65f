package dev.rotamaton.importing;

import dev.rotamaton.format.sheet.DateOrder;
import dev.rotamaton.format.sheet.SheetOptions;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Faults;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.web.Parameters;
import dev.rotamaton.web.Refusal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options of an import, as they stand in the query. An empty one counts as absent. */
record ImportParameters(String shifts, String off, String dateOrder, String year, String sheet, String encoding) {
    private static final Pattern SHIFT =
            Pattern.compile("((?:\\\\.|[^\\\\,:])*+)(?::((?:\\\\.|[^\\\\,])*+))?(?:,|$)", Pattern.DOTALL);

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
                encoding.isEmpty() ? null : charset());
    }

    void requireNone(ImportFormat format) {
        List<String> names = List.of("shifts", "off", "dateOrder", "year", "sheet", "encoding");
        List<String> values = List.of(shifts, off, dateOrder, year, sheet, encoding);
        for (int i = 0; i < names.size(); i++) {
            if (!values.get(i).isEmpty()) {
                throw Refusal.ofParameter(
                        names.get(i), "Remove '%s': the format %s takes no options.".formatted(names.get(i), format));
            }
        }
    }

    private List<Shift> shiftList(String dayOff, Limits limits) {
        List<Shift> list = new ArrayList<>();
        Set<String> ids = new HashSet<>(Set.of(dayOff));
        Matcher next = SHIFT.matcher(shifts);
        for (int at = 0; at < shifts.length(); at = next.end()) {
            if (!next.region(at, shifts.length()).lookingAt() || list.size() == limits.shifts()) {
                throw Parameters.wrong("shifts", shifts, "at most " + limits.shifts() + " ids, as in E:Early,L:Late,N");
            }
            String id = usable("shifts", unescaped(next.group(1)));
            if (!ids.add(id)) {
                throw Refusal.ofParameter(
                        "shifts",
                        Spelling.quoted(id) + " stands twice in 'shifts', or is the day off. Remove it, or set 'off'.");
            }
            list.add(new Shift(id, next.group(2) == null ? null : unescaped(next.group(2)), null, null, 0, null));
        }
        return list;
    }

    private static String unescaped(String text) {
        return text.replaceAll("(?s)\\\\(.)", "$1").strip();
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
