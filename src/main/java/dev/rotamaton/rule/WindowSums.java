package dev.rotamaton.rule;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The direct check of rules that bound a sum over successive days. */
final class WindowSums {
    private WindowSums() {}

    static void check(
            int[] word,
            Frame frame,
            int[][] weights,
            int length,
            Bounds bounds,
            IntFunction<String> finding,
            Consumer<Breach> breaches) {
        int first = frame.firstWindow(length);
        int end = frame.windowsEnd(length, word);
        IntUnaryOperator weight = day -> weights[day % weights.length][word[day % word.length]];
        int sum = first < end
                ? IntStream.range(first, first + length - 1).map(weight).sum()
                : 0;
        for (int from = first; from < end; from++) {
            sum += weight.applyAsInt(from + length - 1);
            if (bounds.excess(sum) > 0) {
                breaches.accept(new Breach(from, length, bounds.excess(sum), finding.apply(sum)));
            }
            sum -= weight.applyAsInt(from);
        }
    }
}
