package dev.rotamaton.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.roster.dated.Horizon;
import dev.rotamaton.rule.Bounds;
import dev.rotamaton.testing.RandomRules;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RolloutTest {
    /** The twin walks each team through the rows day by day, from the Monday before the start if rows are weeks. */
    @Test
    void everyTeamWorksWhatAWalkThroughTheRowsGives() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int teams = 1 + random.nextInt(6);
            int period = random.nextBoolean() ? 7 * (1 + random.nextInt(3)) : 1 + random.nextInt(10);
            Roster rotation = new RotatingProblem(
                            RandomRules.symbols(3), Bounds.exactly(teams), period, List.of(), List.of(), List.of())
                    .roster(random.ints((long) teams * period, 0, 4).toArray());
            var horizon = new Horizon(
                    LocalDate.of(2027, 1, 1).plusDays(random.nextInt(800)),
                    7 * (1 + random.nextInt(20)),
                    ZoneOffset.UTC);
            var rollout = new Rollout(rotation, horizon, Rollout.defaultNames(teams));
            int history = random.nextInt(2 * teams * period);
            for (int team = 0; team < teams; team++) {
                assertThat(rollout.word(team, history))
                        .as("round %d", round)
                        .isEqualTo(walk(rotation, horizon, team, history));
            }
        }
    }

    private static int[] walk(Roster rotation, Horizon horizon, int team, int history) {
        boolean weekly = rotation.days() % 7 == 0;
        LocalDate anchor = weekly ? horizon.start().with(DayOfWeek.MONDAY) : horizon.start();
        LocalDate date = anchor.minusDays(3L * rotation.rows() * rotation.days());
        List<Integer> worked = new ArrayList<>();
        for (int row = team; worked.size() < history + horizon.days(); row = (row + 1) % rotation.rows()) {
            for (int day = 0; day < rotation.days(); day++, date = date.plusDays(1)) {
                if (!date.isBefore(horizon.date(-history)) && date.isBefore(horizon.date(horizon.days()))) {
                    worked.add(rotation.symbol(row, day));
                }
            }
        }
        return worked.stream().mapToInt(Integer::intValue).toArray();
    }
}
