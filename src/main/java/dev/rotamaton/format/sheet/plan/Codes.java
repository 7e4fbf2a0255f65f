package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.option.CodeWords;
import dev.rotamaton.format.sheet.option.Corrections;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.option.Ticks;
import dev.rotamaton.format.sheet.text.CellValues;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Shift;
import dev.rotamaton.rule.Spelling;
import dev.rotamaton.rule.Timetable;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Settles once what each code of a file means. One that could be several things is asked about, never guessed at. */
public final class Codes {
    public enum Kind {
        SHIFT,
        OFF,
        LEAVE,
        UNAVAILABLE,
        /** On the other days the person is not. */
        AVAILABLE,
        /** The cell counts as blank. */
        SKIP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Its {@code symbol} is what a roster shows. Equal ones share the node, so a large roster takes little memory. */
    public record Meaning(
            Kind kind, StringNode symbol, @Nullable Timetable duty) {
        Meaning(Kind kind, StringNode symbol) {
            this(kind, symbol, null);
        }

        /** As the option {@code codes} gives it. */
        @Override
        public String toString() {
            return kind == Kind.SHIFT ? symbol.asString() : kind.toString();
        }
    }

    private static final Pattern SAME_HOURS = Pattern.compile("([1-9]|1[01])-\\1");

    private final SheetKind sheet;
    private final SheetContext context;
    private final Report report;
    private final SymbolReader symbols;
    private final StringNode off;
    private final Optional<Ticks> ticks;
    private final long blanks;
    private final boolean mostlyBlank;

    /** A list that leaves out many days of its people has no need of a code for a day off, and may count shifts from 0. */
    private final boolean listsOnlyWork;

    private final Map<Content, Meaning> meanings = new HashMap<>();
    private final Map<Set<String>, Meaning> combinations = new HashMap<>();

    Codes(List<Part> parts, SheetKind sheet, SheetContext context) {
        this.sheet = sheet;
        this.context = context;
        this.report = context.report();
        this.symbols = new SymbolReader(context);
        this.off = new StringNode(context.options().off());
        Map<Content, TableCell> first = new LinkedHashMap<>();
        Map<Content, Integer> counts = new HashMap<>();
        parts.forEach(part -> part.entries().get().forEach(entry -> {
            context.budget().poll(1);
            first.putIfAbsent(entry.code().content(), entry.code());
            counts.merge(entry.code().content(), 1, Integer::sum);
        }));
        boolean verbatim = parts.get(0).traits().contains(Part.Trait.VERBATIM);
        first.keySet().stream()
                .sorted(Comparator.comparing((Content code) -> counts.getOrDefault(code, 0))
                        .reversed())
                .filter(code -> !SAME_HOURS.matcher(code.text()).matches())
                .forEach(code -> symbols.prefer(Words.onOneLine(code.text())));
        long cells = size(parts.stream().filter(part -> part.traits().contains(Part.Trait.GRID)));
        long filled = counts.values().stream().mapToLong(Integer::longValue).sum();
        this.blanks = cells - filled;
        this.listsOnlyWork = cells == 0
                && first.keySet().stream().allMatch(code -> code.text().matches("\\d"))
                && 10 * filled < 9 * size(parts.stream());
        this.mostlyBlank = !verbatim && 2 * blanks > cells;
        boolean onlyMarks = !verbatim
                && (blanks > 0
                        || (sheet == SheetKind.ROSTER && first.keySet().stream().anyMatch(code -> !isOff(code))))
                && first.keySet().stream().allMatch(code -> isOff(code) || CodeWords.isAbsence(code.text()));
        this.ticks = Ticks.of(first.keySet().stream().map(Content::text).filter(code -> !CodeWords.isAbsence(code)));

        Map<String, ObjectNode> listed = new HashMap<>();
        DutyCells duties = new DutyCells(first.keySet(), report);
        first.forEach((written, place) -> {
            Optional<DutyCells.Shown> duty = symbols.isKnown(written.typed()) ? Optional.empty() : duties.read(place);
            TableCell cell = duty.map(shown -> place.holding(shown.shift()))
                    .orElseGet(() -> verbatim ? place : roundTheClock(place, first.keySet()));
            Content code = cell.content();
            Optional<Meaning> meaning = verbatim
                    ? exact(cell)
                    : onlyMarks
                                    && isOff(code)
                                    && context.corrections()
                                            .meaningOf(code.text())
                                            .or(this::wildcard)
                                            .isEmpty()
                            ? askMark(cell)
                            : meaning(cell);
            meaning.ifPresent(found -> meanings.put(
                    written,
                    duty.filter(shown -> found.kind == Kind.SHIFT)
                            .map(shown -> new Meaning(found.kind, found.symbol, shown.timetable()))
                            .orElse(found)));
            ObjectNode entry = listed.computeIfAbsent(
                    Corrections.key(code.text()),
                    unseen -> context.codes().addObject().put("code", Words.onOneLine(code.text())));
            entry.put("count", entry.path("count").asInt(0) + counts.getOrDefault(written, 0));
            meaning.ifPresent(found -> entry.put("meaning", found.toString()));
            Optional.ofNullable(context.legend().get(Corrections.key(code.text())))
                    .ifPresent(said -> entry.put("legend", said));
        });
        if (verbatim && !symbols.knowsShifts()) {
            ExportedRoster.noteTwins(first.keySet().stream().map(Content::typed).toList(), report);
        }
        report.throwIfAny();
    }

    private static long size(Stream<Part> parts) {
        return parts.mapToLong(
                        part -> (long) part.people().size() * part.period().days())
                .sum();
    }

    /** By itself 7-7 ends in the evening, but not beside 7-19. */
    private static TableCell roundTheClock(TableCell cell, Set<Content> codes) {
        Matcher hours = SAME_HOURS.matcher(cell.text());
        if (!hours.matches()) {
            return cell;
        }
        int hour = Integer.parseInt(hours.group(1));
        return codes.contains(Content.of(hour + "-" + (hour + 12)))
                ? cell.holding(new ClockSpan(hour * 60, hour * 60).toString())
                : cell;
    }

    private boolean isOff(Content code) {
        return code.text().equalsIgnoreCase(off.asString());
    }

    /** Whether no code is a shift, though some are words for a day off and most cells are blank. */
    boolean markOnlyDaysOff() {
        return mostlyBlank
                && meanings.values().stream().noneMatch(meaning -> meaning.kind == Kind.SHIFT)
                && meanings.entrySet().stream()
                        .anyMatch(code -> code.getValue().kind == Kind.OFF
                                && !isOff(code.getKey())
                                && code.getKey().text().chars().anyMatch(Character::isLetter));
    }

    Meaning ofBlank(TableCell place) {
        report.question(
                place,
                "codes",
                "Only days off are marked, so blank cells were read as " + Spelling.quoted(Part.UNNAMED_SHIFT)
                        + ". Set 'codes' to give that another meaning. Colours are not read.");
        ObjectNode entry =
                context.codes().addObject().put("code", Part.UNNAMED_SHIFT).put("count", blanks);
        Optional<Meaning> meaning = meaning(place.holding(Part.UNNAMED_SHIFT));
        meaning.ifPresent(found -> entry.put("meaning", found.toString()));
        return meaning.orElse(new Meaning(Kind.OFF, off));
    }

    Meaning of(TableCell cell) {
        return Objects.requireNonNull(meanings.get(cell.content()));
    }

    /** What two codes for one person and day come to. Work counts before any absence, and two shifts are a combination. */
    Meaning both(Meaning one, Meaning other, TableCell cell) {
        if (one.kind != Kind.SHIFT || other.kind != Kind.SHIFT) {
            Meaning kept = one.kind == Kind.SHIFT
                            || (one.kind == Kind.AVAILABLE && other.kind == Kind.UNAVAILABLE)
                            || other.kind == Kind.OFF
                            || other.kind == Kind.SKIP
                    ? one
                    : other;
            if (kept.kind == Kind.SHIFT && (one.kind == Kind.LEAVE || other.kind == Kind.LEAVE)) {
                report.question(
                        cell,
                        "codes",
                        "With " + cell.cited() + " someone has both a shift and leave on one day. The shift was kept.");
            }
            return kept;
        }
        if (!one.equals(other) && (one.duty != null || other.duty != null)) {
            report.fault(
                    cell, "With " + cell.quoted() + " someone has a duty and another shift on one day. Remove one.");
        }
        Set<String> shifts =
                new LinkedHashSet<>(List.of((one.symbol.asString() + "+" + other.symbol.asString()).split("\\+")));
        if (one.equals(other) || shifts.size() == one.symbol.asString().split("\\+").length) {
            return one;
        }
        return combinations.computeIfAbsent(shifts, unseen -> {
            String text = String.join("+", shifts);
            if (!symbols.knowsShifts()) {
                report.note("With " + cell.cited() + " someone works twice on one day. That was read as "
                        + Spelling.quoted(text) + ".");
            }
            return symbols.symbol(cell, text).map(this::ofSymbol).orElse(one);
        });
    }

    private Optional<Meaning> exact(TableCell cell) {
        String typed = cell.content().typed();
        return symbols.knowsShifts() || !context.corrections().codes().isEmpty()
                ? meaning(cell)
                : Optional.of(ofSymbol(typed));
    }

    private Optional<Meaning> askMark(TableCell cell) {
        report.fault(
                cell,
                "codes",
                "No cell names a shift, so " + cell.quoted()
                        + " may mark work as well as a day off. Set 'codes' to say which, as in "
                        + cell.text() + ":"
                        + (sheet == SheetKind.STAFF
                                ? Kind.LEAVE
                                : context.options().shifts().stream()
                                        .map(Shift::id)
                                        .findFirst()
                                        .orElse("D"))
                        + " or " + cell.text() + ":off.");
        return Optional.empty();
    }

    private Optional<String> wildcard() {
        return context.corrections().meaningOf(Corrections.ANY_CODE);
    }

    private Optional<Meaning> meaning(TableCell cell) {
        String text = symbols.isKnown(cell.content().typed()) && symbols.knowsShifts()
                ? cell.content().typed()
                : Words.onOneLine(cell.text());
        Optional<String> given = context.corrections().meaningOf(text);
        if (given.isPresent()) {
            return given(cell, text, given.get());
        }
        if (text.isEmpty()) {
            return Optional.of(new Meaning(Kind.SKIP, off));
        }
        if (!new CellValues(report).isText(cell)) {
            return Optional.empty();
        }
        if (symbols.isKnown(text)) {
            return symbols.symbol(cell, text).map(this::ofSymbol);
        }
        String said = context.legend().getOrDefault(Corrections.key(text), "");
        boolean guessing =
                !symbols.knowsShifts() && said.isEmpty() && wildcard().isEmpty();
        if (CodeWords.meansLeave(text)
                || CodeWords.describesLeave(said)
                || ((guessing || sheet == SheetKind.STAFF) && CodeWords.mayMeanLeave(text))
                || (sheet == SheetKind.STAFF && CodeWords.mentionsLeave(text))) {
            return assumed(cell, Kind.LEAVE);
        }
        boolean denied =
                ticks.filter(found -> found.denies(text) && !listsOnlyWork).isPresent();
        Optional<Kind> ofStaff = sheet == SheetKind.STAFF ? availability(cell, text, denied) : Optional.empty();
        if (ofStaff.isPresent()) {
            return Optional.of(new Meaning(ofStaff.get(), off));
        }
        if (CodeWords.meansOff(text) && symbols.knowsShifts()) {
            return Optional.of(new Meaning(Kind.OFF, off));
        }
        if ((denied && sheet != SheetKind.STAFF)
                || CodeWords.meansOff(text)
                || CodeWords.describesOff(said)
                || (guessing
                        && sheet != SheetKind.STAFF
                        && CodeWords.mayMeanOff(text)
                        && !(listsOnlyWork && text.equals("0")))) {
            return assumed(cell, Kind.OFF);
        }
        if (wildcard().isPresent()) {
            return given(cell, wildcard().get(), wildcard().get());
        }
        if (sheet == SheetKind.STAFF) {
            report.fault(
                    cell,
                    "codes",
                    "What does " + cell.quoted()
                            + " mean? Set 'codes' to make it leave, available, unavailable, a wish for a shift or to be off, or to skip it.");
            return Optional.empty();
        }
        if (guessing && (CodeWords.mentionsLeave(text) || CodeWords.isOftenLeave(text))) {
            report.question(cell, "codes", cell.cited() + " was read as a shift. Set 'codes' if it is leave.");
        }
        return symbols.symbol(cell, text).map(this::ofSymbol);
    }

    /** A yes may mark leave as well as a day on which someone can work, so a no waits until the planner has said which. */
    private Optional<Kind> availability(TableCell cell, String text, boolean denied) {
        Collection<String> told = context.corrections().codes().values();
        boolean offered = told.contains(Kind.AVAILABLE.toString());
        if (CellValues.isNothing(text)) {
            return Optional.of(Kind.SKIP);
        }
        if (offered && (denied || CodeWords.isDenial(text) || CodeWords.meansOff(text) || text.matches("[×✕❌]"))) {
            return Optional.of(Kind.UNAVAILABLE);
        }
        if (denied
                ? told.isEmpty() || !told.stream().allMatch(Kind.SKIP.toString()::equals)
                : ticks.isPresent()
                        && CodeWords.isMark(text)
                        && wildcard().isEmpty()
                        && told.contains(Kind.UNAVAILABLE.toString())) {
            return Optional.of(Kind.SKIP);
        }
        return CodeWords.availability(text)
                .flatMap(can -> assumed(cell, can ? Kind.AVAILABLE : Kind.UNAVAILABLE))
                .map(Meaning::kind);
    }

    private Optional<Meaning> given(TableCell cell, String text, String meaning) {
        return Stream.of(Kind.values())
                .filter(kind -> kind != Kind.SHIFT && kind.toString().equals(meaning) && !symbols.isShift(meaning))
                .findFirst()
                .map(kind -> new Meaning(kind, off))
                .or(() -> symbols.symbol(cell, text).map(this::ofSymbol));
    }

    private Optional<Meaning> assumed(TableCell cell, Kind kind) {
        String code = Words.onOneLine(cell.text());
        report.assume("codes", Corrections.shielded(code) + ":" + kind);
        report.note(Spelling.quoted(code) + ", first in " + cell.address() + ", was read as "
                + (kind == Kind.OFF ? "a day off" : kind) + ". Set 'codes' if it is not.");
        return Optional.of(new Meaning(kind, off));
    }

    private Meaning ofSymbol(String symbol) {
        return symbol.equals(off.asString())
                ? new Meaning(Kind.OFF, off)
                : new Meaning(Kind.SHIFT, new StringNode(symbol));
    }
}
