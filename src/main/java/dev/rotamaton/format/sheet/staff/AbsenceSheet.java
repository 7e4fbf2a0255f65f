package dev.rotamaton.format.sheet.staff;

import dev.rotamaton.format.sheet.date.Period;
import dev.rotamaton.format.sheet.option.SheetContext;
import dev.rotamaton.format.sheet.plan.Codes;
import dev.rotamaton.format.sheet.plan.Plan;
import dev.rotamaton.format.table.InvalidFileException;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a plan of leave and wishes as staff. A shift or a day off in it is a wish. */
public final class AbsenceSheet {
    private AbsenceSheet() {}

    public static ObjectNode write(Plan plan, SheetContext context) {
        Period period = plan.period();
        if (period.start() == null && (period.weekday() == null || period.days() > Period.WEEK)) {
            throw InvalidFileException.at(
                    period.cell(), "start", "Leave and wishes need dates. Set 'start' to that of this day.");
        }
        if (plan.cells().size() > context.limits().employees()) {
            throw InvalidFileException.at(
                    period.cell(),
                    "A problem has at most " + context.limits().employees() + " employees. Remove some.");
        }
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        ArrayNode employees = answer.putArray("employees");
        ArrayNode requests = answer.putArray("requests");
        closeUnoffered(plan, context);
        List<Codes.Meaning> meanings = plan.meanings().distinct().toList();
        for (String id : plan.cells().keySet()) {
            ObjectNode employee = employees.addObject().put("id", id);
            Optional.ofNullable(plan.names().get(id)).ifPresent(name -> employee.put("name", name));
            for (Codes.Meaning meaning : meanings) {
                context.budget().spend(period.days());
                plan.days(id, meaning::equals).ifPresent(days -> {
                    context.budget().spend(10L * days.path("dates").size());
                    switch (meaning.kind()) {
                        case LEAVE, UNAVAILABLE ->
                            employee.withArrayProperty(meaning.kind().toString())
                                    .add(days);
                        case SHIFT, OFF ->
                            requests.addObject().put("employee", id).setAll(days.set("want", meaning.symbol()));
                        case SKIP, AVAILABLE -> {}
                    }
                });
            }
        }
        return answer;
    }

    /** Where people only mark when they can work, they cannot on the days that just others have marked. */
    private static void closeUnoffered(Plan plan, SheetContext context) {
        Optional<Codes.Meaning> offer = plan.meanings()
                .filter(meaning -> meaning.kind() == Codes.Kind.AVAILABLE)
                .findFirst();
        if (offer.isEmpty() || plan.meanings().anyMatch(meaning -> meaning.kind() == Codes.Kind.UNAVAILABLE)) {
            return;
        }
        context.note("Days that someone has not marked as available were read as unavailable.");
        Codes.Meaning closed =
                new Codes.Meaning(Codes.Kind.UNAVAILABLE, offer.get().symbol(), null);
        for (int each = 0; each < plan.period().days(); each++) {
            int day = each;
            if (plan.cells().values().stream().anyMatch(row -> row[day] != null)) {
                plan.cells().values().stream()
                        .filter(row -> row[day] == null || row[day].kind() == Codes.Kind.SKIP)
                        .forEach(row -> row[day] = closed);
            }
        }
    }
}
