package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.MonthLabel;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.rule.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses a reading whose people or shifts are plainly something else, until the planner has said how to read the table. */
final class Plausibility {
    private static final double MOST = 0.6;
    private static final Pattern NUMBER_THRICE = Pattern.compile("\\d+[/.,]\\d+ \\(3\\)");
    private static final int SAMPLE = 500;
    private static final int LONG_CODE = 12;
    private static final Set<Heading> OF_COLUMNS = Set.of(Heading.NAME, Heading.START, Heading.END, Heading.SHIFT);

    private Plausibility() {}

    static void require(List<Part> parts, SheetContext context) {
        Corrections given = context.corrections();
        Set<Part.Trait> traits = parts.get(0).traits();
        if (given.layout() != null || !given.columns().isEmpty() || traits.contains(Part.Trait.VERBATIM)) {
            return;
        }
        List<String> people = parts.stream()
                .flatMap(part -> part.people().keySet().stream())
                .distinct()
                .limit(SAMPLE)
                .toList();
        List<String> codes = parts.stream()
                .flatMap(part -> part.entries().get())
                .limit(SAMPLE)
                .map(entry -> entry.code().text())
                .filter(code -> !CodeWords.isAbsence(code))
                .toList();
        boolean inCells = !traits.contains(Part.Trait.GRID);
        Optional<String> doubt = Optional.empty();
        if (people.size() > Period.TELLING && Columns.shareOf(people, id -> id.matches(".* \\([3-9]\\)")) > 0.4) {
            doubt = Optional.of("most people would have several namesakes");
        } else if (people.stream().anyMatch(NUMBER_THRICE.asMatchPredicate())) {
            doubt = Optional.of("three people would be called by the same figure");
        } else if (!traits.contains(Part.Trait.NAMED)
                && people.size() > 1
                && Columns.shareOf(people, id -> isNobody(id, inCells, context)) > MOST) {
            doubt = people.stream()
                    .filter(id -> isNobody(id, inCells, context))
                    .findFirst()
                    .map(id -> Spelling.quoted(id) + " would be a person");
        } else if (!traits.contains(Part.Trait.NAMED)
                && context.options().shifts().isEmpty()
                && given.codes().isEmpty()) {
            List<String> headings = codes.stream()
                    .distinct()
                    .filter(code ->
                            Heading.of(code).filter(OF_COLUMNS::contains).isPresent())
                    .toList();
            List<String> prose = codes.stream()
                    .distinct()
                    .filter(code -> ClockSpan.without(code).length() > LONG_CODE)
                    .toList();
            doubt = (!inCells && headings.size() > 1
                            ? headings
                            : codes.size() > 2 * LONG_CODE && prose.size() > MOST * codes.size()
                                    ? prose
                                    : List.<String>of())
                    .stream().findFirst().map(code -> Spelling.quoted(Words.onOneLine(code)) + " would be a shift");
        }
        if (doubt.isPresent()) {
            throw InvalidFileException.at(
                    parts.get(0).period().cell(),
                    "layout",
                    "The table with the days from here makes no sense as it was read: " + doubt.get()
                            + ". Set 'layout', or 'columns' to say where the people and the shifts are.");
        }
    }

    /** Teams may be called after their shifts, but only as the labels of lines. */
    private static boolean isNobody(String id, boolean inCells, SheetContext context) {
        DayLabel day = context.label(Content.of(id));
        return ClockSpan.ofSlot(id)
                        .filter(time -> id.length() > "1-10".length())
                        .isPresent()
                || (MonthLabel.of(id).isPresent() && id.length() > "May".length())
                || (day.isPlainlyDay() && day.date() == null && id.length() > "Sun".length())
                || Heading.of(id).isPresent()
                || (inCells
                        && (day.date() != null
                                || context.isLikeShift(id)
                                || CodeWords.isMark(id)
                                || Words.of(id).size() > Period.WEEK));
    }
}
