package dev.rotamaton.format.table;

import dev.rotamaton.rule.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with a file, and what was skipped or assumed in reading it. */
public final class Report {
    private static final int MOST_FAULTS = 200;
    private static final int MOST_NOTES = 50;

    private final Set<FileFault> faults = new LinkedHashSet<>();
    private final Set<String> askedFor = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private int notesLeftOut;

    /** Throws once there are too many faults to list. */
    public void fault(TableCell cell, String detail) {
        faults.add(FileFault.at(cell, null, detail));
        if (faults.size() >= MOST_FAULTS) {
            throwIfAny();
        }
    }

    /** A fault that an option settles for the whole file, so only its first cell is reported. */
    public void ask(TableCell cell, String parameter, String detail) {
        if (askedFor.add(parameter)) {
            faults.add(FileFault.at(cell, parameter, detail));
        }
    }

    public void note(String text) {
        if (notes.size() < MOST_NOTES) {
            notes.add(text);
        } else if (!notes.contains(text)) {
            notesLeftOut++;
        }
    }

    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (notesLeftOut > 0) {
            all.add("Left out: " + Wording.count(notesLeftOut, "more note") + ".");
        }
        return all;
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new InvalidFileException(List.copyOf(faults));
        }
    }
}
