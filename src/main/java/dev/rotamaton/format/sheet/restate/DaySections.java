package dev.rotamaton.format.sheet.restate;

import dev.rotamaton.format.sheet.column.Columns;
import dev.rotamaton.format.sheet.column.Names;
import dev.rotamaton.format.sheet.date.DayLabel;
import dev.rotamaton.format.sheet.header.DayHeader;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lines that stand under the caption of a day, or on a sheet that is named after one, get that day in a new column. */
public final class DaySections {
    /** It has several {@code captions} if a date follows its weekday, or days without lines come before it. */
    private record Section(List<TableLine> captions, List<TableLine> lines) {}

    private final SheetContext context;
    private final List<TableLine> titles = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();

    private DaySections(List<TableLine> all, SheetContext context) {
        this.context = context;
        List<TableLine> captions = new ArrayList<>();
        for (TableLine line : all) {
            if (isDay(line.firstFilled().content())) {
                captions.add(line);
            } else if (!captions.isEmpty()) {
                sections.add(new Section(List.copyOf(captions), new ArrayList<>(List.of(line))));
                captions.clear();
            } else {
                (sections.isEmpty() ? titles : sections.get(sections.size() - 1).lines).add(line);
            }
        }
    }

    static Optional<List<TableLine>> listed(Table table, SheetContext context) {
        return new DaySections(table.head(), context).areCaptioned()
                ? Optional.of(new DaySections(table.lines(), context))
                        .filter(found -> found.sections.size() > 1 && found.areCaptioned())
                        .flatMap(found ->
                                found.lines(Columns.across(table.lines()).max().orElse(0) + 1))
                : Optional.empty();
    }

    public static boolean isSheetOfDay(Table table, SheetContext context) {
        DayLabel label = context.label(Content.of(table.name()));
        return label.isPlainlyDay() && label.remark().isEmpty() && label.ends().isEmpty();
    }

    /** One table with a section for each sheet, if they can be read so. */
    public static Optional<Table> ofSheets(List<Table> sheets, SheetContext context) {
        if (sheets.size() < 2
                || !sheets.stream()
                        .allMatch(sheet ->
                                isSheetOfDay(sheet, context) && !sheet.lines().isEmpty())) {
            return Optional.empty();
        }
        List<TableLine> lines = new ArrayList<>();
        for (Table sheet : sheets) {
            if (DayHeader.best(sheet.head(), context)
                    .filter(header -> header.days().size() > 2)
                    .isPresent()) {
                return Optional.empty();
            }
            if (new DaySections(sheet.head(), context).sections.isEmpty()) {
                lines.add(sheet.lines().get(0).blank().with(0, Content.of(sheet.name())));
            }
            lines.addAll(sheet.lines());
        }
        return Optional.of(new Table(sheets.get(0).name(), lines, List.of(), false))
                .filter(table -> listed(table, context).isPresent());
    }

    private boolean isDay(Content content) {
        return context.label(content).isPlainlyDay() && !CellValues.isNumber(content.text());
    }

    /** A caption holds nothing but its day, or else the same headings as all the others. */
    private boolean areCaptioned() {
        List<TableLine> captions =
                sections.stream().flatMap(section -> section.captions.stream()).toList();
        List<TableLine> body =
                sections.stream().flatMap(section -> section.lines.stream()).toList();
        return !captions.isEmpty()
                && captions.size() < 3 * sections.size()
                && captions.stream()
                                .map(line -> besideDay(line).contents())
                                .distinct()
                                .count()
                        == 1
                && captions.stream()
                        .allMatch(line -> line.contents().stream()
                                        .filter(this::isDay)
                                        .distinct()
                                        .count()
                                <= 2)
                && (besideDay(captions.get(0)).width() == 0
                        || !body.get(0)
                                .content(captions.get(0).firstFilled().column())
                                .isBlank())
                && 2
                                * body.stream()
                                        .filter(line -> line.contents().stream().anyMatch(this::isDay))
                                        .count()
                        < body.size()
                && (sections.stream().allMatch(section -> date(section).isPresent())
                        || sections.stream()
                                .skip(1)
                                .allMatch(section -> date(section).isEmpty()));
    }

    private TableLine besideDay(TableLine caption) {
        TableLine rest = caption;
        for (int position : caption.filled().limit(Table.HEAD).toArray()) {
            rest = isDay(caption.content(position)) ? rest.with(position, Content.BLANK) : rest;
        }
        return rest;
    }

    private Optional<Content> date(Section section) {
        return section.captions.stream()
                .flatMap(line -> line.contents().stream())
                .filter(content -> isDay(content) && context.label(content).date() != null)
                .reduce((earlier, later) -> later);
    }

    /** The headings are those beside the captions, or a line that opens every section, or the last before them all. */
    private Optional<TableLine> header() {
        Section first = sections.get(0);
        return Stream.of(
                        Stream.of(besideDay(first.captions.get(0))),
                        first.lines.stream()
                                .limit(3)
                                .filter(line -> line.contents().stream()
                                                .anyMatch(cell -> Heading.suggestedBy(cell.text())
                                                        .isPresent())
                                        || HourColumns.isHeader(line))
                                .filter(line -> sections.stream()
                                        .allMatch(other -> other.lines.stream()
                                                .limit(3)
                                                .anyMatch(own -> own.contents().equals(line.contents())))),
                        titles.stream().skip(Math.max(0, titles.size() - 1)))
                .flatMap(Function.identity())
                .filter(line -> line.filled().count() > 1)
                .findFirst();
    }

    /** A caption such as "Night" within a day becomes a column too. */
    private Optional<List<TableLine>> lines(int column) {
        NewLines lines = new NewLines(context);
        TableLine header = header().orElse(sections.get(0).captions.get(0).blank());
        List<TableLine> above = Stream.concat(
                        titles.stream(),
                        sections.get(0).lines.stream()
                                .limit(Math.max(0, sections.get(0).lines.indexOf(header))))
                .filter(line -> !line.equals(header))
                .toList();
        above.forEach(lines::add);
        lines.add(header.with(column, Content.of(Heading.DAY.toString())));
        Set<List<Content>> repeated = Stream.concat(above.stream(), Stream.of(header))
                .map(TableLine::contents)
                .collect(Collectors.toSet());
        boolean dated = date(sections.get(1)).isPresent();
        for (Section section : sections) {
            Content day = date(section)
                    .filter(date -> dated)
                    .orElse(section.captions
                            .get(section.captions.size() - 1)
                            .firstFilled()
                            .content());
            Content shift = Content.BLANK;
            // What comes before the headings is a title.
            int top = section.lines.stream()
                    .limit(3)
                    .map(TableLine::contents)
                    .toList()
                    .indexOf(header.contents());
            for (TableLine line : section.lines.subList(top + 1, section.lines.size())) {
                Content first = line.firstFilled().content();
                if (line.filled().count() == 1
                        && context.isLikeShift(first.text())
                        && !Names.isLabelled(first.text())) {
                    shift = first;
                } else if (!repeated.contains(line.contents())) {
                    lines.add(line.with(column, day).with(column + 1, shift));
                }
            }
        }
        return lines.all();
    }
}
