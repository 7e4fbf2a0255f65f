package dev.rotamaton.format.sheet;

import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives names that differ only in letter case or spacing the spelling that came first, and notes each change. */
final class Spellings {
    private final Map<String, String> byKey = new HashMap<>();
    private final Set<String> noted = new HashSet<>();
    private final Report report;

    Spellings(Report report) {
        this.report = report;
    }

    void prefer(String name) {
        byKey.putIfAbsent(Words.key(name), name);
    }

    String of(TableCell cell, String name) {
        String spelling = byKey.computeIfAbsent(Words.key(name), unseen -> name);
        if (!spelling.equals(name) && noted.add(name)) {
            report.note(Spelling.quoted(name) + ", first in " + cell.address() + ", was read as "
                    + Spelling.quoted(spelling) + ".");
        }
        return spelling;
    }
}
