package dev.rotamaton.catalog;

import dev.rotamaton.testing.Client;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateLimitTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"'regex': '.* d .{40}'", "'rules': [{'type': 'window', 'of': 'd', 'length': 60, 'max': 30}]", """
        'counters': [{'name': 'n', 'size': 2, 'max': 1000000}], 'start': 's', 'accepting': 's',
        'transitions': [{'from': 's', 'on': ['d', 'x'], 'to': 's', 'add': {'n[symbol]': 1}}]"""
            })
    void everyRouteRefusesAnAutomatonPastTheLimit(String fields) {
        String definition = "{'alphabet': ['d', 'x'], " + fields + "}";
        String problem = Shelf.problem("{'type': 'automaton', 'definition': " + definition + "}");
        Shelf.put("huge", definition).expectProblem(422, "100000 states");
        Shelf.post(Client.JOBS, "{" + problem + "}").expectProblem(422, "100000 states");
        Shelf.post("/api/v1/checks", "{" + problem + ", 'rows': [['d', 'd', 'd', 'd', 'd', 'd', 'd']]}")
                .expectProblem(422, "100000 states");
    }
}
