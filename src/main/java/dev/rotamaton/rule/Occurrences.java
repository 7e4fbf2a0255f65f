package dev.rotamaton.rule;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The direct check of a forbidden expression: finds each day on which a match ends. */
final class Occurrences {
    private Occurrences() {}

    static void find(Simulation<?> automaton, int[] word, Frame frame, Consumer<Breach> breaches) {
        // For each state, the length of the shortest stretch of days up to now that leads to it.
        Map<Integer, Integer> shortest = Map.of();
        if (frame.isCycle()) {
            // Matches may wind round the cycle many times. Each turn can only add states, so this ends.
            for (int known = -1; known < shortest.size(); ) {
                known = shortest.size();
                for (int symbol : word) {
                    shortest = after(automaton, shortest, symbol);
                }
            }
        }
        for (int day = 0; day < word.length; day++) {
            shortest = after(automaton, shortest, word[day]);
            OptionalInt match = shortest.entrySet().stream()
                    .filter(entry -> automaton.isAcceptingState(entry.getKey()))
                    .mapToInt(Map.Entry::getValue)
                    .min();
            if (match.isPresent() && day >= frame.past()) {
                int days = Math.min(match.getAsInt(), word.length);
                breaches.accept(new Breach(Math.floorMod(day - days + 1, word.length), days, 1, "these days match"));
            }
        }
    }

    private static Map<Integer, Integer> after(Simulation<?> automaton, Map<Integer, Integer> shortest, int symbol) {
        automaton.budget().spend(shortest.size());
        Map<Integer, Integer> longer = new HashMap<>();
        for (int target : automaton.successors(automaton.startState(), symbol)) {
            longer.put(target, 1);
        }
        shortest.forEach((state, days) -> {
            for (int target : automaton.successors(state, symbol)) {
                longer.merge(target, days + 1, Math::min);
            }
        });
        return longer;
    }
}
