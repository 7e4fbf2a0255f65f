package dev.rotamaton.benchmark.dated;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import dev.rotamaton.roster.Verdict;
import dev.rotamaton.solver.SolverOptions;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatedPeersTest {
    private static final String FILE = """
            SECTION_HORIZON
            14
            SECTION_SHIFTS
            E,480,
            L,600,E
            SECTION_STAFF
            A,E=14|L=3,4320,1920,4,2,2,1
            B,E=0|L=14,4800,2400,5,3,1,1
            C,E=5|L=5,3840,960,3,1,3,2
            SECTION_DAYS_OFF
            A,3,4
            C,9
            SECTION_SHIFT_ON_REQUESTS
            A,1,L,2
            B,5,L,3
            SECTION_SHIFT_OFF_REQUESTS
            A,1,E,1
            C,6,E,3
            SECTION_COVER
            """
            + IntStream.range(0, 14)
                    .mapToObj(day -> day + ",E,1,100,1\n" + day + ",L," + day % 3 + ",50,2\n")
                    .collect(Collectors.joining());

    private final Contest contest = new Contest(FILE.getBytes(StandardCharsets.UTF_8));

    @Test
    void theIncrementalScoreAgreesWithTheVerifier() {
        Random random = new Random(1);
        TimefoldRoster roster = TimefoldRoster.allOff(contest.instance);
        TimefoldScore score = new TimefoldScore();
        score.resetWorkingSolution(roster);
        Set<Boolean> validities = new HashSet<>();
        for (int step = 0; step < 3000; step++) {
            int hardBefore = score.calculateScore().hardScore();
            TimefoldMoves.Rewrite move = TimefoldMoves.draw(roster, random);
            byte[][] old =
                    Arrays.stream(move.rows).map(row -> row.line.symbols()).toArray(byte[][]::new);
            assign(score, move.rows, move.symbols);
            HardSoftScore scored = score.calculateScore();
            Verdict verdict = contest.judge(roster.cells());
            assertThat(scored.isFeasible()).isEqualTo(verdict.isValid());
            assertThat((long) -scored.softScore()).isEqualTo(verdict.penalty());
            validities.add(verdict.isValid());
            // Stays near valid rosters, where a single miscounted rule shows.
            if (scored.hardScore() < hardBefore) {
                assign(score, move.rows, old);
            }
        }
        assertThat(validities).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void timefoldDoesNotBeatTheOptimumOfCpSat() {
        SolverOptions options = SolverOptions.DEFAULT.withThreads(2);
        Long optimum = contest.runPeer("cp-sat", new SatPeer(), options).penalty();
        Long annealed = contest.runPeer("timefold", new TimefoldPeer(), options.withTimeLimit(Duration.ofSeconds(2)))
                .penalty();
        assertThat(optimum).isPositive();
        assertThat(annealed).isGreaterThanOrEqualTo(optimum);
    }

    private static void assign(TimefoldScore score, TimefoldRoster.Row[] rows, byte[][] symbols) {
        for (int i = 0; i < rows.length; i++) {
            rows[i].line = new TimefoldRoster.Line(symbols[i]);
            score.afterVariableChanged(rows[i], "line");
        }
    }
}
