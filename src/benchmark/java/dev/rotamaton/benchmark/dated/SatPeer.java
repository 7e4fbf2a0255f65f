package dev.rotamaton.benchmark.dated;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.rotamaton.solver.exact.NativeLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** CP-SAT on the benchmark's published integer model, with clauses for the runs. */
final class SatPeer implements Peer {
    private record Deviation(IntVar under, IntVar over, int bothWeights) {
        /** A solution that is not optimal may pay for a shortage and a surplus that cancel out. */
        long overcharge(CpSolver solver) {
            return bothWeights * Math.min(solver.value(under), solver.value(over));
        }
    }

    SatPeer() {
        if (!NativeLibrary.isAvailable()) {
            throw new IllegalStateException("OR-Tools does not load here. Leave CP-SAT out with peers=timefold.");
        }
    }

    @Override
    public Optional<Answer> solve(Instance instance, Allowance allowance) {
        CpModel model = new CpModel();
        LinearExprBuilder penalty = LinearExpr.newBuilder();
        List<SatRow> rows = new ArrayList<>();
        for (Instance.Staff person : instance.staff) {
            if (allowance.left().isZero()) {
                return Optional.empty();
            }
            SatRow row = new SatRow(model, instance, person);
            rows.add(row);
            for (int day = 0; day < instance.days; day++) {
                addWishes(person.wishCost()[day], row.on(day), penalty);
            }
        }
        List<Deviation> deviations = new ArrayList<>();
        for (int day = 0; day < instance.days; day++) {
            for (int shift = 0; shift < instance.off; shift++) {
                deviations.add(addCover(model, instance.cover[day][shift], staff(rows, day, shift), penalty));
            }
        }
        model.minimize(penalty);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setRandomSeed(allowance.seed())
                .setNumWorkers(allowance.threads())
                // With two workers there is one complete search, and this one has the clauses in its relaxation.
                .addSubsolvers("max_lp")
                .setMaxTimeInSeconds(allowance.left().toMillis() / 1e3);
        CpSolverStatus status = solver.solve(model);
        return switch (status) {
            case OPTIMAL, FEASIBLE -> {
                long overcharge = deviations.stream()
                        .mapToLong(deviation -> deviation.overcharge(solver))
                        .sum();
                yield Optional.of(new Answer(cells(instance, rows, solver), solver.value(penalty) - overcharge));
            }
            case UNKNOWN, INFEASIBLE -> Optional.empty();
            default -> throw new IllegalStateException("CP-SAT says " + status + ": " + solver.getSolutionInfo());
        };
    }

    /** Costs are counted from that of a day off, so that a wish for a shift is one term. */
    private static void addWishes(int[] cost, Map<Integer, Literal> day, LinearExprBuilder penalty) {
        int base = cost[cost.length - 1];
        penalty.add(base);
        day.forEach((symbol, holds) -> {
            if (cost[symbol] != base) {
                penalty.addTerm(holds, cost[symbol] - base);
            }
        });
    }

    private static Literal[] staff(List<SatRow> rows, int day, int shift) {
        return rows.stream()
                .map(row -> row.on(day).get(shift))
                .filter(Objects::nonNull)
                .toArray(Literal[]::new);
    }

    private static Deviation addCover(CpModel model, Instance.Cover cover, Literal[] staff, LinearExprBuilder penalty) {
        IntVar under = model.newIntVar(0, cover.wanted(), "");
        IntVar over = model.newIntVar(0, staff.length, "");
        model.addEquality(LinearExpr.newBuilder().addSum(staff).add(under).addTerm(over, -1), cover.wanted());
        penalty.addTerm(under, cover.underWeight()).addTerm(over, cover.overWeight());
        return new Deviation(under, over, cover.underWeight() + cover.overWeight());
    }

    private static int[] cells(Instance instance, List<SatRow> rows, CpSolver solver) {
        return rows.stream()
                .flatMap(row -> IntStream.range(0, instance.days).mapToObj(row::on))
                .flatMap(day -> day.entrySet().stream())
                .filter(symbol -> solver.booleanValue(symbol.getValue()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }
}
