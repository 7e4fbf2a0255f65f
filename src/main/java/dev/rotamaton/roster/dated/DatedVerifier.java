package dev.rotamaton.roster.dated;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Ints;
import dev.rotamaton.roster.Cell;
import dev.rotamaton.roster.DatedProblem;
import dev.rotamaton.roster.Findings;
import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.Verdict;
import dev.rotamaton.rule.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a dated roster by counting and by each rule's direct check. Its parts can be run by themselves. */
public final class DatedVerifier {
    public static final String REPAIR_POINTER = Problem.POINTER + "/repair";

    private final DatedProblem problem;
    private final List<Person> people;
    private final Budget budget;

    public DatedVerifier(DatedProblem problem, Budget budget) {
        this.problem = problem;
        this.people = Person.allOf(problem);
        this.budget = budget;
    }

    public List<Person> people() {
        return people;
    }

    public Verdict verdict(Roster roster) {
        if (roster.rows() != people.size() || roster.days() != problem.horizon().days()) {
            throw new IllegalArgumentException("The roster needs " + people.size() + " rows of "
                    + problem.horizon().days() + " days.");
        }
        Findings findings = new Findings();
        for (int row = 0; row < people.size(); row++) {
            checkRow(row, roster.cells(row), findings);
        }
        Need.allOf(problem).forEach(need -> checkNeed(need, staff(need, roster), findings));
        List<Shares> shares = Shares.allOf(problem, people);
        for (int entry = 0; entry < shares.size(); entry++) {
            checkShares(Problem.POINTER + "/fairness/" + entry, shares.get(entry), roster, findings);
        }
        return findings.verdict();
    }

    /** Everything that concerns one person alone. */
    public void checkRow(int row, int[] cells, Findings findings) {
        Person person = people.get(row);
        int[] word = person.word(cells);
        person.rules()
                .forEach((pointer, posted) -> posted.rule().check(word, person.frame(), budget.renewed(), breach -> {
                    int first = Math.max(0, breach.from() - person.history().length);
                    int end = Math.max(first + 1, breach.from() + breach.days() - person.history().length);
                    findings.add(
                            pointer,
                            row,
                            breach.units(),
                            posted.weight(),
                            () -> IntStream.range(first, end).mapToObj(day -> new Cell(row, day)),
                            () -> where(row, first) + breach.finding() + ". The rule is that "
                                    + posted.describe(problem.symbols()) + ".");
                }));
        budget.poll((long) word.length * person.rules().size());
        for (CellRule rule : person.cellRules()) {
            for (int day : rule.days()) {
                if (!rule.allowed()[cells[day]]) {
                    addCell(
                            rule.pointer(),
                            new Cell(row, day),
                            rule.weight(),
                            rule.description(),
                            cells[day],
                            findings);
                }
            }
        }
        checkChanges(row, cells, findings);
    }

    private void checkChanges(int row, int[] cells, Findings findings) {
        int[] published = people.get(row).published();
        Repair repair = problem.repair();
        for (int day = 0; published != null && repair != null && day < cells.length; day++) {
            boolean past = day < problem.firstOpenDay();
            if (cells[day] != published[day] && (past || repair.changeWeight() > 0)) {
                String was = (past ? "has already had " : "was to have ")
                        + problem.symbols().label(published[day]);
                addCell(
                        REPAIR_POINTER,
                        new Cell(row, day),
                        past ? 0 : repair.changeWeight(),
                        was,
                        cells[day],
                        findings);
            }
        }
    }

    private void addCell(String pointer, Cell cell, int weight, String asked, int held, Findings findings) {
        findings.add(
                pointer,
                cell.row(),
                1,
                weight,
                () -> Stream.of(cell),
                () -> "On " + problem.horizon().dayName(cell.day()) + ", "
                        + people.get(cell.row()).employee().label() + " " + asked + ", but the roster has "
                        + problem.symbols().label(held) + ".");
    }

    private String where(int row, int day) {
        return people.get(row).employee().label() + ", " + problem.horizon().dayName(day) + ": ";
    }

    /** The rows that count towards {@code need}. */
    public int[] staff(Need need, Roster roster) {
        Ints rows = new Ints();
        for (int row = 0; row < people.size(); row++) {
            if (roster.symbol(row, need.day()) == need.symbol()
                    && need.counts(people.get(row).employee())) {
                rows.add(row);
            }
        }
        return rows.toArray();
    }

    public void checkNeed(Need need, int[] staff, Findings findings) {
        if (need.wanted().excess(staff.length) > 0) {
            findings.add(
                    need.pointer(),
                    Findings.NO_ROW,
                    need.wanted().excess(staff.length),
                    staff.length < need.wanted().min() ? need.underWeight() : need.overWeight(),
                    () -> Arrays.stream(staff).mapToObj(row -> new Cell(row, need.day())),
                    () -> need.describe(problem) + " has " + Wording.count(staff.length, "employee") + " but needs "
                            + need.wanted().describe("employee") + ".");
        }
    }

    private void checkShares(String pointer, Shares shares, Roster roster, Findings findings) {
        Fairness fairness = shares.fairness();
        long[] amounts = IntStream.range(0, people.size())
                .mapToLong(row -> shares.amount(row, roster.cells(row)))
                .toArray();
        double[] due = shares.due(amounts);
        IntStream.range(0, due.length).filter(shares::takesPart).forEach(row -> {
            long units = fairness.units(amounts[row], fairness.allowance(due[row]));
            if (units > 0) {
                findings.add(
                        pointer,
                        row,
                        units,
                        fairness.weight(),
                        Stream::empty,
                        () -> String.format(
                                Locale.ROOT,
                                "For the fair share of %s, %s has %.1f where %.1f are due.",
                                fairness.id(),
                                people.get(row).employee().label(),
                                (double) amounts[row] / fairness.amountPerUnit(),
                                Math.max(0, due[row])));
            }
        });
    }
}
