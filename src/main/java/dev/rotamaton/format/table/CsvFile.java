package dev.rotamaton.format.table;

import dev.rotamaton.format.text.Unicode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file with the separator that it declares, or else the one that gives the best header. */
final class CsvFile {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern UNSPLIT = Pattern.compile("[\\t\"]|[;|](?! )");
    private static final Pattern QUOTED_CELLS = Pattern.compile("\"[,;\t]\"");
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t]*(?:\\r\\n|\\r|\\n)");
    private static final Pattern FIRST_LINE_ENDS_IN_CRLF = Pattern.compile("[^\\r\\n]*+\\r\\n");

    private final String text;
    private final String separators;
    private final boolean marked;
    private final Supplier<Allowance> allowances;

    CsvFile(byte[] file, @Nullable Charset encoding, Supplier<Allowance> allowances, Report report) {
        String all = CsvText.decode(file, encoding, report);
        Matcher declared = DECLARED.matcher(all);
        // Excel hides this line, so it is left out of the addresses too.
        boolean declares = declared.lookingAt();
        this.text = declares ? all.substring(declared.end()) : all;
        this.separators = declares ? declared.group(1) : SEPARATORS;
        this.marked = Unicode.marked(file).equals(Optional.of(StandardCharsets.UTF_8));
        this.allowances = allowances;
    }

    Table read(ToIntFunction<Table> headerScore) {
        char best = separators.charAt(0);
        double bestScore = 0;
        char finest = best;
        long mostCells = 0;
        InvalidFileException failure = null;
        for (int i = 0; i < separators.length() && bestScore < Integer.MAX_VALUE; i++) {
            try {
                Table head = read(separators.charAt(i), true);
                int fit = headerScore.applyAsInt(head);
                double score = fit == Integer.MAX_VALUE ? fit : fit * cleanShare(head);
                if (score > bestScore) {
                    bestScore = score;
                    best = separators.charAt(i);
                }
                long cells = head.lines().stream()
                        .mapToLong(line -> line.filled().count())
                        .sum();
                if (cells > mostCells) {
                    mostCells = cells;
                    finest = separators.charAt(i);
                }
            } catch (InvalidFileException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (bestScore == 0 && failure != null) {
            throw failure;
        }
        return read(bestScore == 0 ? finest : best, false);
    }

    /** Cells that were split at the wrong sign are full of the right one, and of quotation marks. */
    private static double cleanShare(Table head) {
        return head.lines().stream()
                .flatMap(line -> line.contents().stream())
                .filter(content -> !content.isBlank())
                .mapToDouble(content -> QUOTED_CELLS.matcher(content.text()).find()
                        ? -1
                        : UNSPLIT.matcher(content.text()).find() ? 0.1 : 1)
                .average()
                .orElse(0);
    }

    private Table read(char separator, boolean headOnly) {
        Allowance allowance = allowances.get();
        TableBuilder table = new TableBuilder(null, allowance, headOnly);
        new CsvScanner(text, separator, allowance, table).scan();
        return table.build(marked
                && separator == ','
                && FIRST_LINE_ENDS_IN_CRLF.matcher(text).lookingAt());
    }
}
