package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.column.SymbolReader;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.text.ClockSpan;
import dev.rotamaton.format.table.Content;
import dev.rotamaton.format.table.Table;
import dev.rotamaton.format.table.TableCell;
import dev.rotamaton.rule.Shift;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins the times of a person's day that touch, such as the hours of a sheet with a line for each, into one shift. */
final class TimeSlots {
    private record PersonDay(String person, int day) {}

    private final Part part;
    private final SheetContext context;
    private final Map<Content, Optional<ClockSpan>> times = new HashMap<>();
    private final SymbolReader symbols;

    private TimeSlots(Part part, SheetContext context) {
        this.part = part;
        this.context = context;
        this.symbols = new SymbolReader(context);
    }

    static Part joined(Part part, SheetContext context) {
        TimeSlots slots = new TimeSlots(part, context);
        return part.traits().contains(Part.Trait.VERBATIM) || !slots.shareDays() ? part : slots.joined();
    }

    /** A shift that is known, or has been given a meaning, stays what it is. */
    private Optional<ClockSpan> timeOf(Part.Entry entry) {
        return times.computeIfAbsent(
                entry.code().content(),
                code -> ClockSpan.ofSlot(code.text())
                        .filter(time -> !symbols.isKnown(code.text())
                                && context.corrections().meaningOf(code.text()).isEmpty()));
    }

    private Stream<Part.Entry> timed() {
        return part.entries().get().filter(entry -> timeOf(entry).isPresent());
    }

    private boolean shareDays() {
        Map<String, BitSet> seen = new HashMap<>();
        return timed().anyMatch(entry -> {
            BitSet days = seen.computeIfAbsent(entry.person(), unseen -> new BitSet());
            boolean again = days.get(entry.day());
            days.set(entry.day());
            return again;
        });
    }

    private Part joined() {
        Map<PersonDay, List<Part.Entry>> days = new LinkedHashMap<>();
        Map<Integer, NavigableSet<Integer>> moments = new HashMap<>();
        timed().forEach(entry -> {
            context.budget().spend(Table.HEAD);
            days.computeIfAbsent(new PersonDay(entry.person(), entry.day()), unseen -> new ArrayList<>())
                    .add(entry);
            timeOf(entry)
                    .filter(ClockSpan::isMoment)
                    .ifPresent(time -> moments.computeIfAbsent(entry.day(), unseen -> new TreeSet<>())
                            .add(time.start()));
        });
        long timed = days.values().stream().mapToLong(List::size).sum();
        Map<Integer, Long> steps = moments.values().stream()
                .flatMap(starts -> starts.headSet(starts.last()).stream()
                        .map(start -> Objects.requireNonNull(starts.higher(start)) - start))
                .collect(Collectors.groupingBy(step -> step, TreeMap::new, Collectors.counting()));
        int usual = steps.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .filter(step -> step <= ClockSpan.LONGEST_SLOT
                        && 2 * timed > part.entries().get().count())
                .orElse(0);
        boolean even = usual == 0 || steps.keySet().stream().allMatch(step -> step % usual == 0);
        List<Part.Entry> entries = new ArrayList<>();
        for (List<Part.Entry> day : days.values()) {
            List<Part.Entry> joined = new ArrayList<>();
            for (Part.Entry entry : day) {
                ClockSpan time = timeOf(entry).orElseThrow();
                if (time.isMoment() && usual > 0) {
                    Integer next =
                            moments.getOrDefault(entry.day(), new TreeSet<>()).higher(time.start());
                    int end = even || next == null || next - time.start() > ClockSpan.LONGEST_SLOT
                            ? time.start() + usual
                            : next;
                    joined.add(holding(entry, new ClockSpan(time.start(), end % Shift.DAY)));
                } else {
                    joined.add(entry);
                }
            }
            entries.addAll(united(joined));
        }
        TableCell first = days.values().iterator().next().get(0).code();
        if (usual > 0) {
            context.question(
                    first,
                    "codes",
                    "A time such as " + first.cited()
                            + " was taken to last until the next, and a person's times were joined. Set 'codes' if they are shifts.");
        } else if (entries.size() < timed) {
            context.note("Times of one person that follow each other on a day were joined.");
        }
        return new Part(
                part.period(),
                part.labels(),
                part.people(),
                part.traits(),
                () -> Stream.concat(
                        entries.stream(),
                        part.entries().get().filter(entry -> timeOf(entry).isEmpty())));
    }

    private List<Part.Entry> united(List<Part.Entry> day) {
        List<Part.Entry> united = new ArrayList<>();
        Function<Part.Entry, ClockSpan> time =
                entry -> ClockSpan.ofSlot(entry.code().text()).orElseThrow();
        for (Part.Entry entry : day) {
            Part.Entry whole = entry;
            for (int i = united.size() - 1; i >= 0; i--) {
                context.budget().spend(Table.HEAD);
                Optional<ClockSpan> both = time.apply(united.get(i)).joinedWith(time.apply(whole));
                if (both.isPresent()) {
                    Part.Entry earlier = united.remove(i);
                    whole = both.get().equals(time.apply(earlier)) ? earlier : holding(earlier, both.get());
                }
            }
            united.add(whole);
        }
        return united;
    }

    private static Part.Entry holding(Part.Entry entry, ClockSpan time) {
        return new Part.Entry(entry.person(), entry.day(), entry.code().holding(time.toString()));
    }
}
