package dev.rotamaton.format.sheet.grid;

import dev.rotamaton.format.sheet.column.Titles;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells people who are off throughout from the headings of sections, which have no cells either. */
final class BlankLines {
    private final Set<String> working = new HashSet<>();
    private final Set<String> remarking = new HashSet<>();
    private final List<GridLine> all;
    private final boolean ofPeople;
    private final Map<String, Integer> labels;
    private final SheetContext context;

    BlankLines(
            List<GridLine> all,
            Predicate<GridLine> isAside,
            boolean ofPeople,
            Map<String, Integer> labels,
            SheetContext context) {
        this.all = all;
        this.ofPeople = ofPeople;
        this.labels = labels;
        this.context = context;
        all.stream()
                .filter(line -> line.filled() > 0)
                .forEach(line -> (isAside.test(line) ? remarking : working)
                        .add(Words.key(line.label().text())));
    }

    /** A line without cells is someone who is off throughout, unless it heads a section or follows the table. */
    List<GridLine> sifted(List<GridLine> lines, List<GridLine> asides) {
        List<GridLine> filled = lines.stream().filter(line -> line.filled() > 0).toList();
        Set<GridLine.Shape> shapes = filled.stream()
                .map(line -> GridLine.Shape.of(line.label().text()))
                .collect(Collectors.toSet());
        long captions = IntStream.range(1, lines.size())
                .filter(i -> lines.get(i - 1).filled() == 0 && lines.get(i).filled() > 0)
                .count();
        Set<String> stems = filled.stream()
                .map(BlankLines::stem)
                .filter(stem -> !stem.isEmpty())
                .collect(Collectors.toSet());
        // Ids in a series, or lines with as many details as the others, head no sections.
        boolean likePeople = lines.stream()
                .filter(line -> line.filled() == 0)
                .limit(1)
                .anyMatch(line -> stems.contains(stem(line))
                        || (details(line) > 1 && details(line) >= details(filled.isEmpty() ? line : filled.get(0))));

        boolean opensBlank = captions > 0
                && !likePeople
                && !Words.key(lines.get(0).labelHeading().text()).equals("id")
                && lines.get(0).filled() == 0
                && lines.get(1).filled() > 0
                && !working.contains(Words.key(lines.get(0).label().text()));
        boolean sectioned = opensBlank
                && captions > 1
                && 2 * captions <= filled.size()
                && 2 * filled.stream().mapToInt(GridLine::filled).sum()
                        > filled.size() * filled.get(0).block().axis().days().size();
        boolean othersDetailed = !filled.isEmpty() && filled.stream().allMatch(line -> details(line) > 1);
        // What follows the totals or a legend is no longer the roster.
        int lastFilled = filled.isEmpty()
                ? Integer.MAX_VALUE
                : filled.get(filled.size() - 1).line().index();
        int firstAside = asides.stream()
                .mapToInt(line -> line.line().index())
                .filter(index -> index > lastFilled)
                .min()
                .orElse(Integer.MAX_VALUE);
        Set<String> codes =
                filled.stream().flatMap(line -> line.codes().stream()).collect(Collectors.toSet());
        boolean endsInLegend = lines.stream()
                        .filter(line -> line.line().index() > lastFilled
                                && details(line) > 1
                                && codes.contains(
                                        Words.key(line.line().firstFilled().text())))
                        .count()
                > 1;
        List<GridLine> kept = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            GridLine line = lines.get(i);
            String label = line.label().text();
            boolean heads = i + 1 < lines.size() && lines.get(i + 1).filled() > 0;
            boolean follows = line.line().index() > lastFilled;
            boolean apart = line.afterGap()
                    || i == 0
                    || kept.isEmpty()
                    || kept.get(kept.size() - 1).line().index() + 1
                            < line.line().index();
            GridLine.Shape shape = GridLine.Shape.of(label);
            boolean unlike = !filled.isEmpty()
                    && ((!shapes.contains(shape) && (apart || opensBlank || shape.capitals() || shape.colon()))
                            || (othersDetailed && details(line) <= 1));
            if (line.filled() > 0
                    || context.roleOf(line.line().name()).isPresent()
                    || (ofPeople && !label.isEmpty() && working.contains(Words.key(label)))) {
                kept.add(line);
            } else if (label.isEmpty()
                    || (label.equals("0") && follows)
                    || !ofPeople
                    || Heading.of(label)
                            .filter(heading ->
                                    heading == Heading.TOTAL || heading == Heading.REMARK || heading == Heading.NAME)
                            .isPresent()) {
                context.noteSkipped(line.line(), ofPeople ? "it has no id and no shifts" : "it names nobody");
            } else if (follows
                    && apart
                    && (endsInLegend
                            || Legend.OPENING.matcher(Words.plain(label)).matches())) {
                context.noteSkipped(line.line(), "it is part of a legend");
            } else if (unlike
                    || remarking.contains(Words.key(label))
                    || (follows && line.line().index() > firstAside)
                    || CodeWords.meansLeave(label)
                    || (follows
                            && i + 1 == lines.size()
                            && line.line().index()
                                    < all.get(all.size() - 1).line().index()
                            && labels.getOrDefault(Words.key(label), 0) == 1
                            && labels.size() < all.size())
                    || (heads && (sectioned || (line.afterGap() && opensBlank)))
                    || (follows
                            && apart
                            && !new Titles(List.of(label), SheetOptions.NONE)
                                    .months()
                                    .isEmpty())) {
                context.askSkipped(line.line(), "it has no shifts, and looks like a heading");
            } else {
                kept.add(line);
                context.question(
                        line.label(),
                        "columns",
                        "The row of " + line.label().cited()
                                + " is blank, so all its days are off. Set 'columns' to "
                                + line.line().name() + ":skip if it is no person.");
            }
        }
        return kept;
    }

    /** Of a label that counts, as "N07" and "B" do, what is the same in all its series; otherwise nothing. */
    private static String stem(GridLine line) {
        String label = line.label().text();
        return label.matches("\\D*\\d+|[A-Z]") ? label.replaceFirst("\\d+$|^[A-Z]$", "#") : "";
    }

    /** How many cells it has before the days. */
    private static long details(GridLine line) {
        int first = line.block().axis().days().get(0).positions().get(0);
        return line.line().filled().takeWhile(position -> position < first).count();
    }
}
