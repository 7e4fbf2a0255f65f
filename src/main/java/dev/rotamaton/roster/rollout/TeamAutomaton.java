package dev.rotamaton.roster.rollout;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.Dfa;
import dev.rotamaton.automaton.Machine;
import dev.rotamaton.automaton.MeteredDfa;
import dev.rotamaton.automaton.Tuple;
import dev.rotamaton.roster.PostedRule;
import dev.rotamaton.roster.Roster;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.roster.Strands;
import dev.rotamaton.rule.Form;
import dev.rotamaton.rule.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A rule of a rotation, as an automaton that reads one team's days from anywhere in the cycle and may stop anywhere. It
 * serves the rules that a dated row cannot state: those that read a row, a column or the whole cycle as one word.
 *
 * @param dfa every state counts as accepting
 * @param stateAt the state before each position of the joined rows
 */
public record TeamAutomaton(Dfa dfa, List<Integer> stateAt) {
    /** One form of the rule, and the state in which the rotation leaves it after each turn. */
    private record Part(Dfa dfa, int home, boolean mustReturn) {}

    /** Nothing if the rotation breaks the rule. Throws {@link TooLargeException}. */
    public static Optional<TeamAutomaton> of(
            PostedRule posted, RotatingProblem problem, Roster rotation, Budget budget) {
        Frame frame = problem.frame(posted, rotation.rows());
        Strands strands = posted.along().strands(rotation.rows(), rotation.days());
        int[] cells = rotation.cells();
        int[] read = posted.along().isWeekday() ? strands.word(0, cells) : cells;
        List<Part> parts = new ArrayList<>();
        for (Form form : posted.rule().forms(frame, budget)) {
            Optional<Part> part = part(form, frame, read, budget);
            if (part.isEmpty()) {
                return Optional.empty();
            }
            parts.add(part.get());
        }
        Dfa dfa = MeteredDfa.accepting(
                        new Together(parts, strands), frame.symbols().size(), budget)
                .dfa()
                .minimal(budget);
        List<Integer> stateAt = new ArrayList<>();
        int state = dfa.start();
        for (int symbol : cells) {
            stateAt.add(state);
            state = dfa.next(state, symbol);
        }
        return Optional.of(new TeamAutomaton(dfa, stateAt));
    }

    private static Optional<Part> part(Form form, Frame frame, int[] read, Budget budget) {
        boolean restarts = !frame.isCycle() || form instanceof Form.Tally;
        Machine<?> machine = restarts ? Machine.restarting(form.machine(true), frame.length()) : form.machine(true);
        Dfa dfa = !restarts && form instanceof Form.Language language
                ? language.dfa()
                : MeteredDfa.accepting(machine, frame.symbols().size(), budget).dfa();
        return (restarts ? IntStream.of(dfa.start()) : IntStream.range(0, dfa.states()))
                .filter(state -> returns(dfa, state, read, budget))
                .mapToObj(home -> new Part(dfa, home, restarts || form instanceof Form.Language))
                .findFirst();
    }

    private static boolean returns(Dfa dfa, int home, int[] word, Budget budget) {
        int state = home;
        int day = 0;
        for (; day < word.length && state != Dfa.NONE; day++) {
            state = dfa.next(state, word[day]);
        }
        budget.spend(day);
        return state == home;
    }

    /**
     * Steps all parts on the days that the rule reads. A state is theirs, then the day within the stride. Accepting only
     * at home makes minimisation drop the states from which the cycle could never be closed.
     */
    private record Together(List<Part> parts, Strands strands) implements Machine<Tuple> {
        @Override
        public Tuple start() {
            return new Tuple(IntStream.concat(parts.stream().mapToInt(Part::home), IntStream.of(0))
                    .toArray());
        }

        @Override
        public Step<Tuple> step(Tuple state, int phase, int symbol) {
            int[] next = state.values().clone();
            int day = next[parts.size()];
            for (int i = 0; i < parts.size() && day == strands.offset(); i++) {
                next[i] = parts.get(i).dfa().next(next[i], symbol);
                if (next[i] == Dfa.NONE) {
                    return new Step<>(state, 1);
                }
            }
            next[parts.size()] = (day + 1) % strands.stride();
            return new Step<>(new Tuple(next), 0);
        }

        @Override
        public long finish(Tuple state) {
            return IntStream.range(0, parts.size())
                    .filter(i -> parts.get(i).mustReturn()
                            && state.values()[i] != parts.get(i).home())
                    .count();
        }
    }
}
