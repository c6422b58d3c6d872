package org.sbop.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Search;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.api.run.Situation;
import org.sbop.api.run.Topics;

class SituationsTest {
    private final RunPlanner planner = Planners.standard();
    private final List<Object> seen = new ArrayList<>();

    @AfterEach
    void close() {
        planner.close();
    }

    private void answerWith(Consumer<CallForHelp> handler) {
        planner.addListener((topic, properties) -> {
            if (properties.get(Topics.CALL) instanceof CallForHelp call) {
                seen.add(topic + " " + properties.getOrDefault(Topics.LATE_ORDERS, ""));
                handler.accept(call);
            }
        });
    }

    private Search run(String rule, Consumer<Run> lead) throws InterruptedException {
        planner.strategies().add("lead", Planners.strategy(lead));
        return planner.optimize(Request.of(Planners.oneMachine())
                        .strategy("lead")
                        .rules(List.of(rule))
                        .objective("lead-time")
                        .evaluations(1001L)
                        .build())
                .await()
                .search();
    }

    @Test
    void thoseWhoAnswerShareTheBudgetAndGetTheCredit() throws InterruptedException {
        planner.strategies().add("idler", Planners.strategy(run -> run.spend(run.evaluationsLeft())));
        answerWith(call -> {
            call.answer("idler");
            call.answer("genetic", 0.25);
            call.answer("lead");
            call.answer("nobody");
        });

        Search search = run("EDD", run -> {
            run.spend(200);
            seen.add(run.announce(Situation.STALLED, 0.5));
            run.spend(50);
        });

        assertThat(seen).containsExactly(Topics.STALLED + " ", List.of("genetic", "idler"));
        assertThat(search.turns())
                .extracting(turn -> turn.contribution().strategy(), Search.Turn::situation)
                .containsExactly(
                        tuple("lead", ""), tuple("genetic", "STALLED"), tuple("idler", "STALLED"), tuple("lead", ""));
        assertThat(search.turns().get(1).from()).isEqualTo(201);
        assertThat(search.turns().get(1).to()).isCloseTo(281L, within(1L));
        assertThat(search.turns().get(2).to()).isCloseTo(601L, within(2L));
        assertThat(search.contributions())
                .extracting(
                        Search.Contribution::strategy,
                        each -> each.improvements() > 0,
                        each -> Math.round(each.gain() * 3))
                .containsExactly(tuple("lead", false, 0L), tuple("genetic", true, 6L), tuple("idler", false, 0L));
    }

    @Test
    void missedDueDatesAreAnnouncedOnlyIfThereAreAny() throws InterruptedException {
        answerWith(call -> {});

        run("EDD", run -> run.announce(Situation.DUE_DATES_MISSED, 1));
        assertThat(seen).isEmpty();

        run("SPT", run -> run.announce(Situation.DUE_DATES_MISSED, 1));
        assertThat(seen).containsExactly(Topics.DUE_DATES_MISSED + " [L]");
    }

    @Test
    void aStrategyThatRefusesIsNotListedAndNotAskedAgain() throws InterruptedException {
        planner.strategies().add("choosy", Planners.strategy(run -> {
            throw new BadInputException("", "Not this one.", "");
        }));
        answerWith(call -> {
            seen.add(call.tookPart("choosy"));
            call.answer("choosy");
        });

        Search search = run("EDD", run -> {
            run.announce(Situation.BETTER_PLAN, 1);
            run.announce(Situation.IDLE_CAPACITY, 1);
        });

        assertThat(seen).containsExactly(Topics.BETTER_PLAN + " ", false, Topics.IDLE_CAPACITY + " ", true);
        assertThat(search.contributions())
                .extracting(Search.Contribution::strategy)
                .containsExactly("lead");
    }
}
