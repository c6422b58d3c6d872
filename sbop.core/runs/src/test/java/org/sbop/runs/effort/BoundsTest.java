package org.sbop.runs.effort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Request;
import org.sbop.runs.Planners;
import org.sbop.runs.RunPlanner;

class BoundsTest {
    private final String check = System.getProperty("sbop.check", "off");
    private final RunPlanner planner = Planners.standard();

    @AfterEach
    void restore() {
        planner.close();
        System.setProperty("sbop.check", check);
    }

    /** The rule's plan has a mean lead time of 17/3 h, and the best one 11/3 h. */
    private Result withFalseBound() throws InterruptedException {
        planner.strategies().add("auto", Planners.strategy(run -> {
            run.bound(3);
            run.bound(6);
            Planners.searchBlindly(run);
        }));
        return planner.optimize(Request.of(Planners.oneMachine())
                        .objective("lead-time")
                        .evaluations(100L)
                        .build())
                .await();
    }

    @Test
    void aContradictedBoundFailsEveryTest() {
        assertThatThrownBy(this::withFalseBound).hasMessageContaining("The bound 6.0 on 'lead-time' is contradicted");
    }

    @Test
    void aUsersRunDropsItWithANoteAndSearchesOn() throws InterruptedException {
        System.clearProperty("sbop.check");

        Result result = withFalseBound();

        assertThat(result.search().value()).isCloseTo(11 / 3.0, within(1e-9));
        assertThat(result.search().bound()).isEqualTo(3);
        assertThat(result.search().stop()).isEqualTo(Search.Stop.EVALUATIONS);
        assertThat(result.notes()).anyMatch(note -> note.contains("better than a bound of 6"));
    }

    @Test
    void latenessDoesNotWidenWhatCountsAsReached() {
        Attained late = new Attained(141e9 + 1100, new Levels(141, 1100));

        assertThat(new Bounds(false).reaches(late, 141e9 + 1000)).isFalse();
        assertThat(new Bounds(false).reaches(late, 141e9 + 1100)).isTrue();
    }

    @Test
    void aProfitAboveItsUpperBoundContradictsIt() {
        Bounds bounds = new Bounds(true);
        bounds.add(90);
        bounds.add(120);

        assertThat(bounds.contradicted(new Attained(100, null))).contains(90.0);
        assertThat(bounds.standing(new Attained(100, null))).isEqualTo(120);
    }
}
