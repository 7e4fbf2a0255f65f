package dev.rotamaton.benchmark.paper;

import dev.rotamaton.automaton.Budget;
import dev.rotamaton.automaton.CycleGraph;
import dev.rotamaton.benchmark.Runner;
import dev.rotamaton.benchmark.Settings;
import dev.rotamaton.roster.RotatingProblem;
import dev.rotamaton.solver.Method;
import dev.rotamaton.solver.SolverOptions;
import dev.rotamaton.solver.model.RotationModel;
import dev.rotamaton.testing.Examples;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The experiments of He, Flener and Pearson, <i>Toward an automaton Constraint for Local Search</i> (2009). Settings:
 * parts, seeds, parallel (searches at a time), and in seconds warmup, limit and sideLimit.
 */
public final class PaperBenchmark {
    static final int INSTANCES = 8;

    private static final Map<String, Consumer<Settings>> PARTS = new LinkedHashMap<>();

    static {
        PARTS.put("tables", ResultTables::print);
        PARTS.put("causes", IterationCauses::print);
        PARTS.put("separate", SeparateAutomata::print);
        PARTS.put("formula", FormulaComparison::print);
        PARTS.put("choco", ChocoComparison::print);
    }

    private PaperBenchmark() {}

    public static void run(Settings settings) {
        List<String> parts =
                List.of(settings.text("parts", String.join(",", PARTS.keySet())).split(",", -1));
        if (!PARTS.keySet().containsAll(parts)) {
            throw new IllegalArgumentException("The parts are " + PARTS.keySet() + ", but " + parts + " was given.");
        }
        List<RotatingProblem> problems =
                List.of(Examples.paper(1), Examples.rotating("paper-st-louis"), Examples.paper(4));
        for (Method method : List.of(Method.SEGMENT, Method.HAMMING)) {
            Runner.warmUp(problems, SolverOptions.DEFAULT.withMethod(method), settings.number("warmup", 3));
        }
        for (String part : parts) {
            System.out.printf("## %s%n%n", part);
            PARTS.get(part).accept(settings);
            System.out.println();
        }
    }

    /** The time limit of the comparisons in which one side may not finish. */
    static Duration sideLimit(Settings settings) {
        return Duration.ofSeconds(settings.number("sideLimit", 3));
    }

    /** The closed walks that keep the rules of the eight instances. */
    static CycleGraph product() {
        return RotationModel.compile(Examples.paper(1), Budget.standard()).graph();
    }
}
