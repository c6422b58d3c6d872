package org.sbop.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbop.api.result.Search;
import org.sbop.api.store.Standing;

class JournalTest {
    private static final Budget BUDGET = new Budget(Duration.ofSeconds(10), 1000L);

    private static Journal resumed(boolean maximized) {
        return new Journal(
                new Standing(50.0, 400, 4, "{\"cycle\": 7, \"maximized\": " + maximized + "}"), true, BUDGET);
    }

    @Test
    void aResumedRunGetsWhatIsLeftAndCountsOn() {
        Journal journal = resumed(false);

        journal.advance(new Tallies.Tally("auto", "cost", false, 2, 100, 45.0, 1), 2);

        assertThat(journal.left()).isEqualTo(new Budget(Duration.ofSeconds(6), 600L));
        assertThat(journal.progress("r")).containsEntry("progress", 0.6).containsEntry("evaluations", 500L);
        assertThat(journal.unstored()).containsExactly(new Search.Cycle(9, 500, 45, Map.of("seconds", 6.0)));
    }

    @Test
    void aSpentBudgetStillAllowsTakingUpThePlan() {
        assertThat(BUDGET.less(11, 1200)).isEqualTo(new Budget(Duration.ofMillis(1), 1L));
    }

    @Test
    void theValueNeverFallsBehindTheStoredPlanInTheObjectivesOwnSense() {
        Journal journal = resumed(false);

        journal.advance(new Tallies.Tally("auto", "cost", false, 1, 1, 51.0, 1), 1);

        assertThat(journal.standing().value()).isEqualTo(50);
        assertThat(resumed(true).worseThanBefore(51)).isFalse();
        assertThat(resumed(true).worseThanBefore(49)).isTrue();
    }

    @Test
    void theSearchsOwnCyclesGetTimesByTheirEvaluations() {
        Journal journal = resumed(false);

        journal.conclude(new Search(
                "auto",
                "cost",
                1,
                40,
                0,
                600,
                3,
                Search.Stop.EVALUATIONS,
                List.of(new Search.Cycle(1, 200, 42, Map.of()))));

        assertThat(journal.unstored()).containsExactly(new Search.Cycle(8, 600, 42, Map.of("seconds", 5.0)));
    }
}
