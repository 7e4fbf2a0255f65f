package dev.rotamaton.format.benchmark;

import dev.rotamaton.format.text.Unicode;
import dev.rotamaton.rule.Fault;
import dev.rotamaton.rule.InvalidInputException;
import dev.rotamaton.rule.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The lines of a benchmark file, by section, without blank lines and comments. */
final class Sections {
    enum Name {
        HORIZON,
        SHIFTS,
        STAFF,
        DAYS_OFF,
        SHIFT_ON_REQUESTS,
        SHIFT_OFF_REQUESTS,
        COVER
    }

    private static final String PREFIX = "SECTION_";
    /** Far above the largest published file; a value takes many times its size in memory. */
    private static final int MOST_BYTES = 2_000_000;

    private final Map<Name, List<Line>> lines = new EnumMap<>(Name.class);
    private final Map<Name, Line> headings = new EnumMap<>(Name.class);
    private final Line last;

    Sections(byte[] file) {
        if (file.length > MOST_BYTES) {
            throw new InvalidInputException(List.of(
                    new Fault("", "Use a file of at most " + MOST_BYTES + " bytes; this has " + file.length + ".")));
        }
        List<Line> current = null;
        int number = 0;
        for (Iterator<String> texts = Unicode.decode(file).lines().iterator(); texts.hasNext(); ) {
            Line line = new Line(++number, values(texts.next()));
            if (line.values().isEmpty() || line.text(0).startsWith("#")) {
                continue;
            }
            if (line.values().stream().anyMatch(value -> value.contains("\uFFFD") || value.contains("\0"))) {
                throw line.fault("This is not UTF-8 text. Save the file as UTF-8.");
            }
            if (line.text(0).startsWith(PREFIX)) {
                current = open(line);
            } else if (current == null) {
                throw line.fault("A benchmark file begins with SECTION_HORIZON. Remove this line, or put # before it.");
            } else {
                current.add(line);
            }
        }
        last = new Line(Math.max(1, number), List.of());
    }

    /** Without the empty values with which a spreadsheet pads a line. */
    private static List<String> values(String text) {
        List<String> values = Arrays.stream(text.split(",", -1))
                .map(value -> value.replace('\u00A0', ' ').strip())
                .toList();
        int end = values.size();
        while (end > 0 && values.get(end - 1).isEmpty()) {
            end--;
        }
        return values.subList(0, end);
    }

    private List<Line> open(Line heading) {
        List<String> known =
                Arrays.stream(Name.values()).map(name -> PREFIX + name).toList();
        Name name =
                Name.valueOf(heading.known("section", heading.text(0), known).substring(PREFIX.length()));
        heading.requireColumns(1, "the section's name alone");
        if (headings.put(name, heading) != null) {
            throw heading.fault(PREFIX + name + " is given twice. Join the two.");
        }
        return lines.computeIfAbsent(name, unseen -> new ArrayList<>());
    }

    /** A section may be empty, but one that is missing is taken for a file that was cut short. */
    List<Line> of(Name name) {
        List<Line> found = lines.get(name);
        if (found == null) {
            throw last.fault("The file ends without a " + PREFIX + name + ". Add it, even if it is empty.");
        }
        return found;
    }

    /** The lines of a section that must have from one to {@code most}. */
    List<Line> some(Name name, int most) {
        List<Line> found = of(name);
        if (found.isEmpty()) {
            throw headings.getOrDefault(name, last).fault(PREFIX + name + " is empty. Add its lines.");
        }
        if (found.size() > most) {
            throw found.get(most).fault(PREFIX + name + " may have at most " + Wording.count(most, "line") + ".");
        }
        return found;
    }
}
