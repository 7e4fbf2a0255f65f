package dev.rotamaton.format.sheet;

import dev.rotamaton.automaton.TooLargeException;
import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.demand.CoverCurves;
import dev.rotamaton.format.sheet.demand.DemandGrid;
import dev.rotamaton.format.sheet.demand.DemandList;
import dev.rotamaton.format.sheet.demand.DemandSheet;
import dev.rotamaton.format.sheet.demand.TimeAxis;
import dev.rotamaton.format.sheet.grid.GridReader;
import dev.rotamaton.format.sheet.header.DayRun;
import dev.rotamaton.format.sheet.list.ListReader;
import dev.rotamaton.format.sheet.list.ListShape;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.option.SheetOptions;
import dev.rotamaton.format.sheet.plan.ExportedDuties;
import dev.rotamaton.format.sheet.plan.ExportedRoster;
import dev.rotamaton.format.sheet.plan.FirstProblem;
import dev.rotamaton.format.sheet.plan.Part;
import dev.rotamaton.format.sheet.plan.Plan;
import dev.rotamaton.format.sheet.plan.RosterSheet;
import dev.rotamaton.format.sheet.restate.DaySections;
import dev.rotamaton.format.sheet.restate.Dittos;
import dev.rotamaton.format.sheet.restate.SerialDates;
import dev.rotamaton.format.sheet.restate.SideTables;
import dev.rotamaton.format.sheet.staff.AbsenceSheet;
import dev.rotamaton.format.sheet.staff.StaffHeader;
import dev.rotamaton.format.sheet.staff.StaffSheet;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableLimits;
import dev.rotamaton.format.table.TableLine;
import dev.rotamaton.format.table.TableReader;
import dev.rotamaton.roster.Limits;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/** One import: finds the sheets and the layout, has them read, and can show how it went. */
public final class SheetImport {
    private final SheetKind kind;
    private final SheetContext context;
    private final Report report;
    private final TableReader reader;
    private List<Table> tables = List.of();

    public SheetImport(SheetKind kind, SheetOptions options, Limits limits, TableLimits sizes) {
        this.kind = kind;
        this.context = new SheetContext(options, limits, sizes);
        this.report = context.report();
        this.reader = new TableReader(limits, sizes, context.budget(), report);
    }

    /** Throws {@link InvalidFileException}. */
    public ObjectNode read(byte[] file) {
        try {
            SheetOptions options = context.options();
            tables = reader
                    .read(
                            file,
                            new TableReader.Wanted(kind.toString(), this::score),
                            options.sheet(),
                            options.encoding())
                    .stream()
                    .map(table -> Dittos.repeated(SerialDates.restored(table, report), context))
                    .toList();
            reader.otherSheets().forEach(sheet -> context.besides().addAll(sheet.head()));
            ObjectNode answer = convert();
            report.throwIfAny();
            report.notes().forEach(note -> answer.withArrayProperty("notes").add(note));
            report.questions().forEach(question -> {
                ObjectNode entry =
                        answer.withArrayProperty("questions").addObject().put("parameter", question.parameter());
                Optional.ofNullable(question.sheet()).ifPresent(sheet -> entry.put("sheet", sheet));
                entry.put("cell", question.cell()).put("detail", question.detail());
            });
            report.assumed()
                    .forEach((option, value) ->
                            answer.withObjectProperty("assumed").put(option, value));
            return answer;
        } catch (TooLargeException e) {
            throw InvalidFileException.of(
                    "This file is too large to import: " + e.getMessage() + ". Import it in parts.");
        }
    }

    /** The sheet and what was made of it, as far as {@link #read} came. */
    public ObjectNode preview() {
        return Preview.of(tables, reader.sheetNames(), context);
    }

    /** A roster that was read with dates, as the beginning of a schedule. */
    public ObjectNode firstProblem(ObjectNode roster) {
        return new FirstProblem(roster, context).write();
    }

    private int score(Table head) {
        if (head.opensLikeExport()) {
            return Integer.MAX_VALUE;
        }
        Table table = context.corrections().applyTo(head);
        if (kind == SheetKind.DEMAND
                && TimeAxis.find(table, context)
                        .filter(axis -> axis.slots().get(0).filled().count() > 1)
                        .isPresent()) {
            return TableReader.AMPLE_SCORE * 2;
        }
        int days = Math.max(new Finder(table, kind, context).score(), DaySections.isSheetOfDay(table, context) ? 1 : 0);
        return kind == SheetKind.STAFF
                ? Math.max(Math.min(days, StaffHeader.KNOWN - 1), StaffHeader.score(table))
                : Math.max(
                        days,
                        kind == SheetKind.DEMAND && table.lines().stream().anyMatch(DemandList::headsDailyFigures)
                                ? 1
                                : 0);
    }

    private ObjectNode convert() {
        if (kind != SheetKind.DEMAND && context.corrections().layout() == Layout.CURVE) {
            throw InvalidFileException.settledBy(
                    "layout", "Only demand can be a curve. Set 'layout' to another, or 'format' to demand.");
        }
        if (kind == SheetKind.ROSTER) {
            return RosterSheet.write(Plan.of(parts(), kind, context), context);
        }
        List<Table> corrected =
                tables.stream().map(context.corrections()::applyTo).toList();
        List<TableLine> side = new ArrayList<>();
        Optional<ObjectNode> cover = kind == SheetKind.DEMAND
                ? CoverCurves.read(
                        corrected.stream()
                                .map(table -> SideTables.cut(table, context, side::add))
                                .toList(),
                        context)
                : Optional.empty();
        if (cover.isPresent()) {
            SideTables.report(side, context);
            return cover.get();
        }
        Table first = corrected.get(0);
        Finder finder = new Finder(first, kind, context);
        if (kind == SheetKind.STAFF && holdsAbsences(first, finder)) {
            return AbsenceSheet.write(Plan.of(parts(), kind, context), context);
        }
        if (tables.size() > 1) {
            throw askForSheet("");
        }
        if (kind == SheetKind.STAFF) {
            return StaffSheet.read(first, context);
        }
        finder.settle();
        List<TableLine> titles = aboveRange(tables.get(0));
        return DemandSheet.write(
                finder.list()
                        .map(list -> DemandList.read(list, titles, context))
                        .or(() -> finder.header().isEmpty() ? DemandList.daily(first, context) : Optional.empty())
                        .orElseGet(() -> DemandGrid.read(finder.grid(titles), context)),
                context);
    }

    /** Whether a table of staff is a grid or list of days, and not a line for each person with a date among its facts. */
    private boolean holdsAbsences(Table table, Finder finder) {
        Layout given = context.corrections().layout();
        if (given != null) {
            return given != Layout.STAFF;
        }
        boolean describes = !finder.isMadeList() && StaffHeader.describesPeople(table);
        return finder.list()
                .map(list -> !describes && new ListShape(list, context).mayBeAbsences())
                .orElseGet(() -> finder.header()
                        .filter(header -> header.days().size() > 1
                                && (header.days().line().isColumn()
                                        ? StaffHeader.score(table) < StaffHeader.KNOWN
                                        : !describes || header.days().kind() != DayRun.Kind.WEEKDAY))
                        .isPresent());
    }

    /** Unasked, several sheets are joined only if each has days of its own. */
    private List<Part> parts() {
        Optional<Table> days = DaySections.ofSheets(tables, context);
        if (days.isPresent()) {
            return parts(days.get());
        }
        boolean unasked = tables.size() > 1 && context.options().sheet() == null;
        List<Part> parts = new ArrayList<>();
        Set<LocalDate> starts = new HashSet<>();
        for (Table table : tables) {
            List<Part> own;
            try {
                own = parts(table);
            } catch (InvalidFileException e) {
                throw unasked
                                && e.faults().stream()
                                        .noneMatch(fault -> "year".equals(fault.parameter())
                                                || "dateOrder".equals(fault.parameter()))
                        ? askForSheet(" " + e.faults().get(0).detail())
                        : e;
            }
            LocalDate start = own.get(0).period().start();
            if (unasked && (start == null || !starts.add(start))) {
                throw askForSheet("");
            }
            parts.addAll(own);
        }
        if (unasked) {
            report.assume("sheet", TableReader.EVERY_SHEET);
            report.note("The sheets " + sheetNames("and") + " were read together. Set 'sheet' for just one.");
        }
        return parts;
    }

    private List<Part> parts(Table whole) {
        Table table = context.corrections()
                .applyTo(
                        ExportedDuties.areShownIn(whole)
                                ? reader.sheet(ExportedDuties.SHEET)
                                        .map(duties -> ExportedDuties.complete(whole, duties))
                                        .orElse(whole)
                                : whole);
        Optional<Part> exported = kind == SheetKind.ROSTER ? ExportedRoster.read(table, context) : Optional.empty();
        if (exported.isPresent()) {
            return List.of(exported.get());
        }
        Finder finder = new Finder(table, kind, context);
        finder.settle();
        List<TableLine> titles = aboveRange(whole);
        List<Part> parts = finder.list()
                .map(list -> List.of(new ListReader(list, kind, titles, context).read()))
                .orElseGet(() -> GridReader.read(finder.grid(titles), context));
        report.throwIfAny();
        return parts;
    }

    private List<TableLine> aboveRange(Table table) {
        Table.Range range = context.corrections().range();
        return range == null
                ? List.of()
                : table.head().stream()
                        .filter(line -> line.index() < range.top() && line.index() >= range.top() - Period.TELLING)
                        .sorted(Comparator.comparingInt(line -> -line.index()))
                        .toList();
    }

    private InvalidFileException askForSheet(String more) {
        return InvalidFileException.settledBy(
                "sheet",
                "Several sheets could hold the " + kind + ". Set 'sheet' to " + sheetNames("or")
                        + (kind == SheetKind.ROSTER ? ", or to * for all in turn." : ".") + more);
    }

    private String sheetNames(String conjunction) {
        return Wording.list(
                tables.stream().map(table -> Spelling.quoted(table.name())).toList(), conjunction);
    }
}
