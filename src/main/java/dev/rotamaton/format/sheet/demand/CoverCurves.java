package dev.rotamaton.format.sheet.demand;

import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Figure;
import dev.rotamaton.format.sheet.text.Heading;
import dev.rotamaton.format.sheet.text.Spellings;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.roster.dated.Hourly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes the figures of demand curves as entries of {@code cover}: one for each curve, with all the days that have it. */
public final class CoverCurves {
    /** What the figures of one entry share: their activity, skill, bound and weights. */
    private record Subject(Map<Heading, String> labels) {}

    private record Slot(ClockSpan time, Figure figure) {}

    private record Curve(Subject subject, List<Slot> slots) {}

    private final SheetContext context;
    private final Report report;
    private final FigureReader figures;
    private final Spellings names;
    private final Map<Subject, CurveTable.Point> firsts = new HashMap<>();
    /** By subject, day and start. A curve for all days has the day "". */
    private final Map<Subject, Map<String, Map<Integer, CurveTable.Point>>> points = new LinkedHashMap<>();

    private CoverCurves(SheetContext context) {
        this.context = context;
        this.report = context.report();
        this.figures = new FigureReader(context);
        this.names = new Spellings(report);
    }

    /** Empty unless every table is a curve. Of several, each is for the day, activity or skill that its sheet is named after. */
    public static Optional<ObjectNode> read(List<Table> tables, SheetContext context) {
        List<TimeAxis> axes = tables.stream()
                .flatMap(table -> TimeAxis.find(table, context).stream())
                .toList();
        boolean told = context.corrections().layout() == Layout.CURVE;
        if (axes.size() < tables.size()) {
            if (told) {
                throw InvalidFileException.settledBy(
                        "layout",
                        "A curve needs a row or a column of times, such as 08:00 or 08:00-09:00. Add it, or leave out 'layout'.");
            }
            return Optional.empty();
        }
        if (!told) {
            context.report().assume("layout", Layout.CURVE.toString());
            context.note("The figures were read as cover by time of day. Set 'layout' if the times are shifts.");
        }
        CoverCurves curves = new CoverCurves(context);
        for (int i = 0; i < tables.size(); i++) {
            CurveTable table = new CurveTable(tables.get(i), axes.get(i), context);
            List<CurveTable.Point> own = table.points();
            CurveLabels.About sheet =
                    tables.size() > 1 ? table.aboutSheet(tables.get(i).name()) : CurveLabels.About.NOTHING;
            own.forEach(point -> curves.add(new CurveTable.Point(
                    point.figure(), point.time(), point.about().and(sheet, context.report()))));
        }
        return Optional.of(curves.write());
    }

    private void add(CurveTable.Point point) {
        Map<Heading, String> labels = new EnumMap<>(Heading.class);
        point.about()
                .cells()
                .forEach((heading, cell) -> labels.put(heading, names.of(cell, Words.onOneLine(cell.text()))));
        Subject subject = new Subject(labels);
        firsts.putIfAbsent(subject, point);
        for (String day :
                point.about().days().isEmpty() ? List.of("") : point.about().days()) {
            CurveTable.Point twin = points.computeIfAbsent(subject, unseen -> new LinkedHashMap<>())
                    .computeIfAbsent(day, unseen -> new LinkedHashMap<>())
                    .putIfAbsent(point.time().start(), point);
            if (twin != null) {
                report.ask(
                        point.figure(),
                        "range",
                        "This is for the same day and time as " + twin.figure().address()
                                + ". Label each with its day, activity or skill, or set 'range' to one curve.");
            }
        }
    }

    private ObjectNode write() {
        Map<Curve, List<String>> daysByCurve = new LinkedHashMap<>();
        points.forEach((subject, days) -> days.forEach((day, own) -> stretches(own.values()).stream()
                .filter(slots -> slots.stream().anyMatch(slot -> !slot.figure.equals(Figure.ANY)))
                .forEach(slots -> daysByCurve
                        .computeIfAbsent(new Curve(subject, slots), unseen -> new ArrayList<>())
                        .add(day))));
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        answer.putArray("demand");
        ArrayNode cover = answer.putArray("cover");
        daysByCurve.forEach((curve, days) -> {
            ObjectNode entry = cover.addObject();
            days.stream()
                    .filter(day -> !day.isEmpty())
                    .forEach(day -> entry.withArrayProperty(CurveLabels.isDate(day) ? "dates" : "weekdays")
                            .add(day));
            describe(entry, curve);
        });
        return answer;
    }

    /** Slots that follow each other without a gap, also past midnight. */
    private List<List<Slot>> stretches(Collection<CurveTable.Point> day) {
        List<List<Slot>> stretches = new ArrayList<>();
        int end = -1;
        for (CurveTable.Point point : day) {
            if (point.time().start() != end) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(new Slot(point.time(), figure(point)));
            end = point.time().end();
        }
        return stretches;
    }

    private Figure figure(CurveTable.Point point) {
        Map<Heading, TableCell> labels = point.about().cells();
        boolean open =
                labels.containsKey(Heading.SKILL) || labels.containsKey(Heading.MIN) || labels.containsKey(Heading.MAX);
        Figure figure = figures.read(point.figure(), open ? Figure.ANY : Figure.NOBODY);
        return new Figure(
                labels.containsKey(Heading.MAX) ? 0 : figure.min(),
                labels.containsKey(Heading.MIN) ? Figure.OPEN : figure.max());
    }

    private void describe(ObjectNode entry, Curve curve) {
        CurveTable.Point first = Objects.requireNonNull(firsts.get(curve.subject));
        Function<Heading, TableCell> label = heading ->
                first.about().cells().getOrDefault(heading, first.figure().holding(""));
        for (Heading heading : List.of(Heading.ACTIVITY, Heading.SKILL)) {
            Optional.ofNullable(curve.subject.labels.get(heading))
                    .flatMap(name -> new CellValues(report).name(label.apply(heading), name))
                    .ifPresent(name -> entry.put(heading.toString(), name));
        }
        ClockSpan opening = curve.slots.get(0).time;
        int step = curve.slots.stream()
                .map(slot -> BigInteger.valueOf(slot.time.minutes()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        int usual = Hourly.NONE.slotMinutes();
        if (step % usual != 0 || opening.start() % usual != 0) {
            report.note("Some times are not on a quarter of an hour. The problem's 'slotMinutes' must fit them.");
        }
        List<Figure> list = curve.slots.stream()
                .flatMap(slot -> Collections.nCopies(slot.time.minutes() / step, slot.figure).stream())
                .toList();
        context.budget().spend(list.size());
        entry.put("fromTime", opening.from().toString());
        if (Set.copyOf(list).size() == 1) {
            entry.put(
                    "toTime", curve.slots.get(curve.slots.size() - 1).time.to().toString());
        } else {
            entry.put("everyMinutes", step);
        }
        UnaryOperator<TableCell> orBoth = weight -> weight.isBlank() ? label.apply(Heading.WEIGHT) : weight;
        TableCell under = curve.subject.labels.containsKey(Heading.MAX)
                ? first.figure().holding("")
                : orBoth.apply(label.apply(Heading.UNDER_WEIGHT));
        new DemandBounds(entry, list, context).write(under, orBoth.apply(label.apply(Heading.OVER_WEIGHT)));
    }
}
