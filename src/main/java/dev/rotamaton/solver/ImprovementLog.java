package dev.rotamaton.solver;

import java.util.ArrayList;
import java.util.List;

/** The moments at which the best roster changed. When it is full it drops every second entry, and so keeps its span. */
final class ImprovementLog {
    private static final int LONGEST = 1000;

    private final List<Progress> entries = new ArrayList<>();

    synchronized void add(Progress progress) {
        for (int i = entries.size() == LONGEST ? LONGEST - 1 : 0; i > 0; i -= 2) {
            entries.remove(i);
        }
        entries.add(progress);
    }

    synchronized List<Progress> entries() {
        return List.copyOf(entries);
    }
}
