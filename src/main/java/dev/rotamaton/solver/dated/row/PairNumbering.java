package dev.rotamaton.solver.dated.row;

import dev.rotamaton.automaton.Ints;

/** Numbers pairs of integers in order of appearance, without boxing: the inner loop of a layered product. */
final class PairNumbering {
    final Ints lefts = new Ints();
    final Ints rights = new Ints();
    // One more than a pair's number, by open addressing.
    private int[] table = new int[256];

    int number(int left, int right) {
        int slot = find(left, right);
        if (table[slot] > 0) {
            return table[slot] - 1;
        }
        lefts.add(left);
        rights.add(right);
        table[slot] = size();
        if (3 * size() > table.length) {
            table = new int[4 * table.length];
            for (int number = 0; number < size(); number++) {
                table[find(lefts.get(number), rights.get(number))] = number + 1;
            }
        }
        return size() - 1;
    }

    private int find(int left, int right) {
        int slot = ((left * 0x9E3779B1 + right) * 0x85EBCA6B) >>> 12;
        while (true) {
            slot &= table.length - 1;
            int number = table[slot] - 1;
            if (number < 0 || (lefts.get(number) == left && rights.get(number) == right)) {
                return slot;
            }
            slot++;
        }
    }

    int size() {
        return lefts.size();
    }
}
