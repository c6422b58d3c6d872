package org.sbop.cli.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osgi.service.event.Event;
import org.sbop.api.plan.Levels;
import org.sbop.api.run.Topics;

class ProgressLineTest {
    private final StringWriter err = new StringWriter();

    private ProgressLine progress(Console console) {
        ProgressLine progress = new ProgressLine(console);
        progress.handleEvent(new Event(Topics.STARTED, Map.of(Topics.RUN_ID, "1", Topics.OBJECTIVE, "cost")));
        progress.handleEvent(improved("1", 1200));
        progress.handleEvent(improved("1", 1300));
        progress.handleEvent(improved("another", 5));
        return progress;
    }

    private static Event improved(String run, double value) {
        return new Event(
                Topics.IMPROVED,
                Map.of(Topics.RUN_ID, run, Topics.VALUE, value, Topics.EVALUATIONS, 40L, Topics.PROGRESS, 0.25));
    }

    @Test
    void isRedrawnOnATerminalAndMakesWayForAMessage() {
        Console console = new Console(new StringWriter(), err, true);

        progress(console).show("1", 2.5);
        console.tell("warning");

        assertThat(err).hasToString("\r\033[K 25%   2.5 s  best cost 1,200  40 evaluations\r\033[Kwarning\n");
    }

    @Test
    void isSparseInALog() {
        ProgressLine progress = progress(new Console(new StringWriter(), err, false));

        IntStream.rangeClosed(1, 600).forEach(tick -> progress.show("1", tick / 10.0));

        assertThat(err.toString()).hasLineCount(7).doesNotContain("\r", "\033");
    }

    @Test
    void givesTheHoursLateWhereTheyOutweighTheCost() {
        ProgressLine progress = new ProgressLine(new Console(new StringWriter(), err, true));
        progress.handleEvent(new Event(Topics.STARTED, Map.of(Topics.RUN_ID, "1", Topics.OBJECTIVE, "on-time-cost")));

        progress.handleEvent(improved(new Levels(26.5, 30_000)));
        progress.show("1", 1);
        progress.handleEvent(improved(new Levels(0, 31_000)));
        progress.show("1", 2);

        assertThat(err.toString()).containsSubsequence("best plan 26.5 h late in all", "best on-time-cost 31,000");
    }

    @Test
    void aCostInTheBillionsIsNotLatenessAndBeatsACheapLatePlan() {
        ProgressLine progress = new ProgressLine(new Console(new StringWriter(), err, true));
        progress.handleEvent(new Event(Topics.STARTED, Map.of(Topics.RUN_ID, "1", Topics.OBJECTIVE, "on-time-cost")));
        progress.handleEvent(improved(new Levels(0.05, 1e9)));
        progress.show("1", 1);
        progress.handleEvent(improved(new Levels(0, 2.6e9)));
        progress.show("1", 2);

        assertThat(err.toString())
                .containsSubsequence("best plan 3 min late in all", "best on-time-cost 2,600,000,000")
                .doesNotContain("h late");
    }

    private static Event improved(Levels levels) {
        return new Event(
                Topics.IMPROVED, Map.of(Topics.RUN_ID, "1", Topics.VALUE, levels.value(1e9), Topics.LEVELS, levels));
    }
}
