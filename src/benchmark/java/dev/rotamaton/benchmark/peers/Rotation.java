package dev.rotamaton.benchmark.peers;

import dev.rotamaton.roster.Problem;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.solver.model.Staffing;
import java.util.List;
import java.util.stream.IntStream;

/** What all peers read of a job: a cycle of cells, and bounds on each symbol in each column, the day off included. */
record Rotation(RotatingProblem problem, Staffing staffing) {
    static Rotation of(Problem problem) {
        if (!(problem instanceof RotatingProblem rotating)) {
            throw new Peer.Refused("a dated roster");
        }
        if (rotating.optimises() || rotating.teams().min() != rotating.teams().max()) {
            throw new Peer.Refused("goals, soft rules or a range of teams");
        }
        Bounds possible = Staffing.possibleTeams(rotating);
        if (possible.min() > possible.max()) {
            throw new Peer.Refused("a day whose demand does not add up");
        }
        return new Rotation(rotating, Staffing.of(rotating, rotating.teams().min()));
    }

    int teams() {
        return staffing.teams();
    }

    int period() {
        return staffing.period();
    }

    int symbols() {
        return staffing.symbols();
    }

    int cells() {
        return teams() * period();
    }

    int min(int day, int symbol) {
        return staffing.min()[day * symbols() + symbol];
    }

    int max(int day, int symbol) {
        return staffing.max()[day * symbols() + symbol];
    }

    IntStream column(int day) {
        return IntStream.range(0, teams()).map(team -> team * period() + day);
    }

    /** The cell holds the symbol, or does not. */
    record Fact(int cell, int symbol, boolean holds) {}

    /**
     * Breaks the symmetry of turning the rows. Where the demand for a symbol rises, some row begins a run of it, and
     * that row may as well be the first. After Musliu, Schutt and Stuckey (CPAIOR 2018).
     */
    List<Fact> anchor() {
        for (int day = 0; day < period(); day++) {
            for (int symbol = 0; symbol < symbols(); symbol++) {
                if (min(day, symbol) > max(Math.floorMod(day - 1, period()), symbol)) {
                    return List.of(
                            new Fact(day, symbol, true), new Fact(Math.floorMod(day - 1, cells()), symbol, false));
                }
            }
        }
        return IntStream.range(0, symbols())
                .filter(symbol -> min(0, symbol) > 0)
                .limit(1)
                .mapToObj(symbol -> new Fact(0, symbol, true))
                .toList();
    }
}
