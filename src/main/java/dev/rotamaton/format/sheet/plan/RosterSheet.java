package dev.rotamaton.format.sheet.plan;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.Layout;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.table.Report;
import dev.rotamaton.rule.Timetable;
import dev.rotamaton.rule.Wording;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Writes a plan as the rows of a roster. */
public final class RosterSheet {
    private RosterSheet() {}

    public static ObjectNode write(Plan plan, SheetContext context) {
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        ArrayNode rows = answer.putArray("rows");
        Period period = plan.period();
        StringNode off = new StringNode(context.options().off());
        List<Codes.@Nullable Meaning[]> cells = List.copyOf(plan.cells().values());
        int cut = toMonday(plan, context);
        boolean hasDuties = plan.meanings().anyMatch(meaning -> meaning.duty() != null);
        for (String id : plan.cells().keySet()) {
            int row = rows.size();
            ObjectNode line = rows.addObject().put("id", id);
            ArrayNode days = line.putArray("days");
            List<@Nullable Timetable> duties = new ArrayList<>();
            for (int day = cut; day < cut + period.days(); day++) {
                Codes.Meaning meaning = cells.get((row + day / period.days()) % cells.size())[day % period.days()];
                days.add(meaning == null ? off : meaning.symbol());
                duties.add(meaning == null ? null : meaning.duty());
            }
            if (hasDuties) {
                duties.forEach(
                        duty -> line.withArrayProperty("duties").add(duty == null ? line.nullNode() : json(duty)));
            }
        }
        if (period.start() != null) {
            answer.put("start", period.start().toString());
        }
        answer.put("days", period.days());
        if (plan.traits().contains(Part.Trait.NAMED)) {
            plan.names().forEach(answer.putObject("names")::put);
        }
        addLeave(plan, answer, context.report());
        boolean unworked = plan.meanings()
                .noneMatch(meaning -> meaning.kind() == Codes.Kind.SHIFT || meaning.kind() == Codes.Kind.OFF);
        if (unworked
                && period.cell().sheet() != null
                && context.corrections().layout() == null
                && (plan.meanings().findAny().isPresent() || period.cell().row() > 0)) {
            context.fault(
                    period.cell(),
                    "layout",
                    "No cell under the days from here holds a shift, and colours are not read. Write a code in each cell; import leave as staff; or set 'layout' if nobody works.");
        } else if (plan.meanings().findAny().isEmpty()) {
            context.question(
                    period.cell(),
                    "range",
                    "No cell under the days holds anything, so all are off. Colours are not read: write a code in each cell.");
        }
        return answer;
    }

    private static ObjectNode json(Timetable duty) {
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("start", duty.start().toString());
        for (Timetable.Part part : duty.parts()) {
            ObjectNode entry = json.withArrayProperty("parts").addObject();
            (part.isBreak() ? entry.put("break", true) : entry.put("activity", part.activity()))
                    .put("minutes", part.minutes());
        }
        return json;
    }

    private static void addLeave(Plan plan, ObjectNode answer, Report report) {
        Predicate<Codes.Meaning> isLeave = meaning -> meaning.kind() == Codes.Kind.LEAVE;
        if (plan.period().start() != null) {
            plan.cells()
                    .keySet()
                    .forEach(id -> plan.days(id, isLeave)
                            .ifPresent(days -> answer.withArrayProperty("leave")
                                    .addObject()
                                    .put("employee", id)
                                    .setAll(days)));
        } else if (plan.meanings().anyMatch(isLeave)) {
            report.question(
                    plan.period().cell(),
                    "start",
                    "The days have no dates, so leave was read as days off. Set 'start' to keep it.");
        }
    }

    /** The rows of a rotation form one cycle, which can be cut anew at Mondays. Those of people cannot. */
    private static int toMonday(Plan plan, SheetContext context) {
        Period period = plan.period();
        if (period.start() != null || period.weekday() == null || period.weekday() == DayOfWeek.MONDAY) {
            return 0;
        }
        String begins = "The days begin on a " + Wording.weekday(period.weekday()) + ". ";
        if (!plan.traits().contains(Part.Trait.ROTATION) || period.days() % Period.WEEK != 0) {
            context.note(
                    begins
                            + "They were kept in that order, which suits a dated problem that starts on this weekday. For a rotation, set 'layout' to rotation.");
            return 0;
        }
        if (context.corrections().layout() == null) {
            context.report().assume("layout", Layout.ROTATION.toString());
            context.question(
                    period.cell(),
                    "layout",
                    begins
                            + "A rotation begins on Monday, so the days before it now end the row above. If the rows are people, set 'layout' to people-by-days.");
        }
        return Period.WEEK + 1 - period.weekday().getValue();
    }
}
