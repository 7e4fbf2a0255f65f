package dev.rotamaton.format.sheet.text;

import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives names that differ only in letter case, spacing or the like the spelling that came first, and notes each change. */
public final class Spellings {
    private final Map<String, String> byKey = new HashMap<>();
    private final Set<String> noted = new HashSet<>();
    private final Report report;

    private final UnaryOperator<String> key;

    public Spellings(Report report) {
        this(report, Words::key);
    }

    public Spellings(Report report, UnaryOperator<String> key) {
        this.key = key;
        this.report = report;
    }

    public void prefer(String name) {
        byKey.putIfAbsent(key.apply(name), name);
    }

    public String of(TableCell cell, String name) {
        String spelling = byKey.computeIfAbsent(key.apply(name), unseen -> name);
        if (!spelling.equals(name) && noted.add(name)) {
            report.note(Spelling.quoted(name) + ", first in " + cell.address() + ", was read as "
                    + Spelling.quoted(spelling) + ".");
        }
        return spelling;
    }
}
