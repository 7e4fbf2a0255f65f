package dev.rotamaton.automaton;

import java.util.Arrays;

/** A directed graph without labels: the arcs of node {@code n} are {@code targets[first[n] .. first[n + 1])}. */
record Digraph(int[] first, int[] targets) {
    static Digraph of(Dfa dfa) {
        int[] first = new int[dfa.states() + 1];
        int[] targets = new int[dfa.next.length];
        int arcs = 0;
        for (int state = 0; state < dfa.states(); state++) {
            for (int symbol = 0; symbol < dfa.symbols; symbol++) {
                if (dfa.next(state, symbol) != Dfa.NONE) {
                    targets[arcs++] = dfa.next(state, symbol);
                }
            }
            first[state + 1] = arcs;
        }
        return new Digraph(first, targets);
    }

    int nodes() {
        return first.length - 1;
    }

    Digraph reversed() {
        int[] firstIn = new int[first.length];
        for (int arc = 0; arc < first[nodes()]; arc++) {
            firstIn[targets[arc] + 1]++;
        }
        for (int node = 0; node < nodes(); node++) {
            firstIn[node + 1] += firstIn[node];
        }
        int[] free = firstIn.clone();
        int[] sources = new int[first[nodes()]];
        for (int node = 0; node < nodes(); node++) {
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                sources[free[targets[arc]]++] = node;
            }
        }
        return new Digraph(firstIn, sources);
    }

    boolean[] reachableFrom(boolean[] roots) {
        boolean[] reached = roots.clone();
        Ints open = new Ints();
        for (int node = 0; node < roots.length; node++) {
            if (roots[node]) {
                open.add(node);
            }
        }
        while (open.size() > 0) {
            int node = open.removeLast();
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                if (!reached[targets[arc]]) {
                    reached[targets[arc]] = true;
                    open.add(targets[arc]);
                }
            }
        }
        return reached;
    }

    /** Labels each node with a member of its strongly connected component: Tarjan's method, without recursion. */
    int[] components() {
        int[] component = new int[nodes()];
        Arrays.fill(component, -1);
        int[] visit = new int[nodes()];
        int[] low = new int[nodes()];
        int[] nextArc = first.clone();
        Ints path = new Ints();
        Ints unlabelled = new Ints();
        int visits = 0;
        for (int root = 0; root < nodes(); root++) {
            if (visit[root] == 0) {
                path.add(root);
            }
            while (path.size() > 0) {
                int node = path.get(path.size() - 1);
                if (visit[node] == 0) {
                    low[node] = visit[node] = ++visits;
                    unlabelled.add(node);
                }
                if (nextArc[node] < first[node + 1]) {
                    int target = targets[nextArc[node]];
                    if (visit[target] == 0) {
                        path.add(target);
                    } else {
                        low[node] = component[target] < 0 ? Math.min(low[node], low[target]) : low[node];
                        nextArc[node]++;
                    }
                } else {
                    path.removeLast();
                    while (low[node] == visit[node] && component[node] < 0) {
                        component[unlabelled.removeLast()] = node;
                    }
                }
            }
        }
        return component;
    }
}
