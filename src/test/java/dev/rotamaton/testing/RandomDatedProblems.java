package dev.rotamaton.testing;

import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Demand;
import dev.rotamaton.roster.Findings;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.Verdict;
import dev.rotamaton.roster.dated.DatedDemand;
import dev.rotamaton.roster.dated.DatedVerifier;
import dev.rotamaton.roster.dated.Days;
import dev.rotamaton.roster.dated.Employee;
import dev.rotamaton.roster.dated.Fairness;
import dev.rotamaton.roster.dated.Fixed;
import dev.rotamaton.roster.dated.Horizon;
import dev.rotamaton.roster.dated.Repair;
import dev.rotamaton.roster.dated.Request;
import dev.rotamaton.rule.Frame;
import dev.rotamaton.rule.Rule;
import dev.rotamaton.rule.Symbols;
import dev.rotamaton.rule.Timeline;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dated problems with every feature, small enough that every row can be tried. */
public final class RandomDatedProblems {
    private final Random random;
    private final Symbols symbols;
    private final Horizon horizon;

    private RandomDatedProblems(Random random, int shifts, int days) {
        this.random = random;
        symbols = RandomRules.symbols(shifts);
        // The clocks go forward on the 28th.
        horizon = new Horizon(LocalDate.of(2027, 3, 22).plusDays(random.nextInt(7)), days, ZoneId.of("Europe/London"));
    }

    public static DatedProblem of(Random random, int employees, int shifts, int days) {
        return new RandomDatedProblems(random, shifts, days).problem(employees);
    }

    private DatedProblem problem(int count) {
        List<Employee> employees =
                IntStream.range(0, count).mapToObj(this::employee).toList();
        List<Request> requests = some(
                3,
                () -> new Request(
                        anyone(count), day(), List.of(symbol()), random.nextBoolean(), 1 + random.nextInt(4)));
        List<Fixed> fixed = some(1, () -> new Fixed(anyone(count), day(), symbol()));
        List<Fairness> fairness = some(
                        1,
                        () -> new Fairness(
                                "fair", pick(List.of(Fairness.Measure.values())), null, null, 1 + random.nextInt(3), 0))
                .stream()
                .filter(entry -> entry.measure() != Fairness.Measure.NIGHTS
                        || symbols.shifts().size() > 1)
                .toList();
        return new DatedProblem(
                symbols,
                horizon,
                List.of(),
                employees,
                some(3, this::demand),
                some(2, this::rule),
                requests,
                fixed,
                List.of(date()),
                fairness,
                repair(employees));
    }

    private Employee employee(int index) {
        List<String> history = symbols.alphabet().decode(Words.random(random, random.nextInt(4), symbols.size()));
        List<Employee.Leave> leave = some(1, () -> new Employee.Leave(day(), 400 * random.nextInt(2)));
        return new Employee(
                "e" + index,
                null,
                null,
                0.5 + random.nextInt(2),
                index == 0 ? List.of("senior") : List.of(),
                some(2, this::rule),
                history,
                leave,
                List.of(),
                Map.of());
    }

    private DatedDemand demand() {
        int min = random.nextInt(2);
        Demand figures = Demand.between(pick(symbols.shifts()).id(), min, min + random.nextInt(2));
        List<LocalDate> dates = random.nextBoolean() ? List.of(date()) : List.of();
        return new DatedDemand(
                figures, random.nextInt(4) == 0 ? "senior" : null, dates, 5 * random.nextInt(4), random.nextInt(3));
    }

    private PostedRule rule() {
        Frame frame = new Frame(symbols, Frame.Ends.OPEN, horizon.days(), new Timeline.Plain(true), true);
        RandomRules source = new RandomRules(random, symbols.alphabet());
        Rule rule = Stream.generate(() -> source.valid(pick(List.of(RandomRules.Kind.values())), frame))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        return PostedRule.of(rule).withWeight(random.nextInt(3));
    }

    private Repair repair(List<Employee> employees) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        employees.forEach(employee -> rows.put(
                employee.id(), symbols.alphabet().decode(Words.random(random, horizon.days(), symbols.size()))));
        return random.nextInt(4) > 0 ? null : new Repair(rows, date(), 3 * random.nextInt(2));
    }

    private <T> List<T> some(int most, Supplier<T> source) {
        return Stream.generate(source).limit(random.nextInt(most + 1)).toList();
    }

    private String anyone(int count) {
        return "e" + random.nextInt(count);
    }

    private String symbol() {
        return pick(symbols.alphabet().names());
    }

    private LocalDate date() {
        return horizon.date(random.nextInt(horizon.days()));
    }

    private Days day() {
        return Days.on(date());
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** What the verifier says of one person's row, leaving out demand and fairness. */
    public static Verdict verdict(DatedVerifier verifier, int row, int[] cells) {
        Findings findings = new Findings();
        verifier.checkRow(row, cells, findings);
        return findings.verdict();
    }
}
