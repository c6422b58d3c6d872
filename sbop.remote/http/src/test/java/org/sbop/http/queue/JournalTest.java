package org.sbop.http.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Search;
import org.sbop.api.store.Standing;
import org.sbop.http.job.Budget;

class JournalTest {
    private static final Budget BUDGET = new Budget(Duration.ofSeconds(10), 1000L);

    private static Journal resumed(boolean maximized) {
        return new Journal(
                new Standing(50.0, 400, 4, "{\"cycle\": 7, \"maximized\": " + maximized + "}"), true, BUDGET);
    }

    private static BestValue plain(double value) {
        return new BestValue(value, null);
    }

    private static BestValue late(double hours, double cost) {
        Levels levels = new Levels(hours, cost);
        return new BestValue(levels.value(1e9), levels);
    }

    @Test
    void levelsOutliveARestartAndDecideWhatIsWorse() {
        Journal first = new Journal(Standing.NONE, false, BUDGET);
        first.advance(new EventTallies.Tally("auto", "on-time-cost", false, 1, 9, late(0.5, 400), 1), 1);
        Journal second = new Journal(first.standing(), true, BUDGET);

        assertThat(first.unstored()).extracting(Search.Cycle::levels).containsExactly(new Levels(0.5, 400));
        assertThat(second.progress("r")).containsEntry("levels", Map.of("hours_late", 0.5, "objective", 400.0));
        assertThat(second.worseThanBefore(late(0, 2.6e9))).isFalse();
        assertThat(second.worseThanBefore(late(0.5, 400.1))).isTrue();
    }

    @Test
    void aRunThatWasStoredWithoutLevelsTakesThoseOfItsPlan() {
        Journal journal = new Journal(new Standing(2e9 + 400, 9, 1, "{}"), true, BUDGET);
        journal.resumeFrom(new Search("auto", "on-time-cost", 1, 2e9 + 400, 0, 9, 1, Search.Stop.TIME, List.of())
                .withLevels(new Levels(2, 400)));

        assertThat(journal.progress("r")).containsEntry("levels", Map.of("hours_late", 2.0, "objective", 400.0));
    }

    @Test
    void aResumedRunGetsWhatIsLeftAndCountsOn() {
        Journal journal = resumed(false);

        journal.advance(new EventTallies.Tally("auto", "cost", false, 2, 100, plain(45), 1), 2);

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

        journal.advance(new EventTallies.Tally("auto", "cost", false, 1, 1, plain(51), 1), 1);

        assertThat(journal.standing().value()).isEqualTo(50);
        assertThat(resumed(true).worseThanBefore(plain(51))).isFalse();
        assertThat(resumed(true).worseThanBefore(plain(49))).isTrue();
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
