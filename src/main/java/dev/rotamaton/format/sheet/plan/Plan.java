package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.option.SheetKind;
import dev.rotamaton.format.sheet.text.Words;
import dev.rotamaton.format.table.InvalidFileException;
import dev.rotamaton.rule.Spelling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * What each person has on each day, from all the parts of a file.
 *
 * @param cells by id; null where the file says nothing
 * @param names by id, of those who have one
 */
public record Plan(
        Period period,
        Map<String, Codes.@Nullable Meaning[]> cells,
        Map<String, String> names,
        Set<Part.Trait> traits) {
    public static Plan of(List<Part> read, SheetKind kind, SheetContext context) {
        Plausibility.require(read, context);
        List<Part> parts =
                read.stream().map(part -> TimeSlots.joined(part, context)).toList();
        JoinedPeriods timeline = JoinedPeriods.of(
                parts.stream().map(Part::period).toList(),
                parts.stream().map(Part::labels).toList(),
                context);
        if (kind != SheetKind.STAFF) {
            timeline.whole()
                    .requireWithin(
                            context.limits(),
                            parts.get(parts.size() - 1).period().cell());
        }
        Codes codes = new Codes(parts, kind, context);
        Plan plan = new Plan(
                timeline.whole(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                parts.get(0).traits());
        Map<String, String> spellings = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Map<String, String> ids = new HashMap<>();
            part.people().forEach((id, name) -> {
                // One block may go by ids, and another by names.
                String byName = name.isEmpty() ? id : spellings.getOrDefault(Words.key(name), id);
                String known = plan.cells.containsKey(id)
                        ? id
                        : spellings.getOrDefault(Words.key(id), plan.names.containsKey(byName) ? id : byName);
                ids.put(id, known);
                plan.add(known, name, part, context);
            });
            ids.values().forEach(id -> spellings.putIfAbsent(Words.key(id), id));
            Map<String, List<String>> namesakes = part.people().keySet().stream()
                    .collect(Collectors.groupingBy(id -> Words.key(part.people().getOrDefault(id, ""))));
            namesakes.forEach((name, own) -> {
                if (own.size() == 1 && !name.isEmpty()) {
                    spellings.putIfAbsent(name, ids.getOrDefault(own.get(0), name));
                }
            });
            plan.fill(part, timeline.offsets().get(i), ids, codes, context);
        }
        if (kind == SheetKind.ROSTER && plan.traits.contains(Part.Trait.GRID) && codes.markOnlyDaysOff()) {
            Codes.Meaning work = codes.ofBlank(plan.period.cell());
            plan.cells.values().forEach(row -> Arrays.setAll(row, day -> Objects.requireNonNullElse(row[day], work)));
        }
        context.report().throwIfAny();
        return plan;
    }

    private void add(String id, String name, Part part, SheetContext context) {
        int most = Math.min(context.limits().mostRows(), context.sizes().cells() / period.days());
        if (!cells.containsKey(id) && cells.size() >= most) {
            throw InvalidFileException.at(
                    part.period().cell(),
                    "This roster is too large to import: it has more than " + most + " rows. Import it in parts.");
        }
        cells.computeIfAbsent(id, unseen -> new Codes.Meaning[period.days()]);
        String earlier = name.isEmpty() ? null : names.putIfAbsent(id, name);
        if (earlier != null && !Words.key(earlier).equals(Words.key(name))) {
            context.fault(
                    part.period().cell(),
                    "columns",
                    "In the block from here " + Spelling.quoted(id) + " is " + Spelling.quoted(name)
                            + ", and before it " + Spelling.quoted(earlier)
                            + ". Set 'columns' to skip the ids if they only count the lines.");
        }
    }

    /** Within a part, what stands for one day adds up. Parts that cover the same day must agree. */
    private void fill(Part part, int offset, Map<String, String> ids, Codes codes, SheetContext context) {
        Map<String, BitSet> own = new HashMap<>();
        part.entries().get().forEach(entry -> {
            context.budget().poll(1);
            String id = ids.getOrDefault(entry.person(), entry.person());
            Codes.@Nullable Meaning[] row = Objects.requireNonNull(cells.get(id));
            BitSet written = own.computeIfAbsent(id, unseen -> new BitSet());
            int day = offset + entry.day();
            Codes.Meaning earlier = row[day];
            Codes.Meaning meaning = codes.of(entry.code());
            if (earlier != null
                    && !earlier.equals(meaning)
                    && !written.get(entry.day())
                    && part.traits().contains(Part.Trait.GRID)) {
                context.fault(
                        entry.code(),
                        "range",
                        entry.code().quoted() + " differs from what an earlier block gives "
                                + Spelling.quoted(id)
                                + " on that day. Correct one, or set 'range' or 'sheet' to read only one.");
            }
            row[day] = earlier == null ? meaning : codes.both(earlier, meaning, entry.code());
            written.set(entry.day());
        });
    }

    /** The days of a row whose meaning passes {@code test}, as the field {@code dates} or {@code weekdays}; or nothing. */
    public Optional<ObjectNode> days(String id, Predicate<Codes.Meaning> test) {
        Codes.@Nullable Meaning[] row = Objects.requireNonNull(cells.get(id));
        ObjectNode days = JsonNodeFactory.instance.objectNode();
        for (int day = 0; day < row.length; day++) {
            Codes.Meaning meaning = row[day];
            if (meaning == null || !test.test(meaning)) {
                continue;
            }
            if (period.start() != null) {
                days.withArrayProperty("dates").add(period.start().plusDays(day).toString());
            } else if (period.weekday() != null) {
                days.withArrayProperty("weekdays")
                        .add(period.weekday().plus(day).name().substring(0, 3));
            }
        }
        return Optional.of(days).filter(found -> !found.isEmpty());
    }

    public Stream<Codes.Meaning> meanings() {
        return cells.values().stream().flatMap(Arrays::stream).filter(Objects::nonNull);
    }
}
