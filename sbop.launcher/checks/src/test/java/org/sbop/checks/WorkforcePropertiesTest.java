package org.sbop.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Request;
import org.sbop.engine.Engine;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.Trait;
import org.sbop.testkit.optimizer.Planners;

/** What the strategies that change the workforce may change, on halls with room for it. */
class WorkforcePropertiesTest {
    private static final List<String> STRATEGIES = List.of("slack", "balance", "metamorphosis", "workforce");

    /** Slack distribution needs a due date. */
    private static Scenario hall(Random random) {
        RandomHall halls = RandomHall.ANY.small().favouring(Trait.CALENDARS, Trait.OPTIONAL_SHIFTS, Trait.HIRING);
        return random.longs()
                .mapToObj(halls::draw)
                .filter(hall -> hall.orders().get(0).dates().hasDue())
                .findFirst()
                .orElseThrow();
    }

    @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
    void noSpanOutlastsThePlan(@ForAll Random random) throws Exception {
        Request.Builder request = Planners.request(hall(random), STRATEGIES.get(random.nextInt(4)))
                .evaluations(500L);

        Result result = Strategies.optimize(request);

        Workforce workforce = result.schedule().workforce();
        assertThat(Stream.of(workforce.opened(), workforce.off())
                        .flatMap(spans -> spans.values().stream())
                        .flatMap(List::stream))
                .allMatch(span -> span.end() <= Planners.kpi(result, "makespan") * Time.HOUR + Time.DAY);
    }

    @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
    void aReplanningLeavesThePastAsItWas(@ForAll Random random) throws Exception {
        Scenario scenario = hall(random);
        Result first =
                Strategies.optimize(Planners.request(scenario, "workforce").evaluations(200L));
        int now = (7 + random.nextInt(24)) * Time.HOUR;

        Result next = Strategies.optimize(Planners.request(scenario, STRATEGIES.get(random.nextInt(4)))
                .evaluations(400L)
                .previous(first.schedule())
                .now(now));

        assertThat(Objects.requireNonNull(next.search()).stop())
                .as("%s", next.notes())
                .isNotEqualTo(Search.Stop.FAILED);
        assertThat(next.notes()).noneMatch(note -> note.contains("failed"));
        int until = Math.min(now, (int) (Planners.kpi(first, "makespan") * Time.HOUR));
        assertThat(duties(next, until)).isEqualTo(duties(first, until));
        Result again = Strategies.optimize(Planners.request(scenario, "slack")
                .evaluations(1L)
                .previous(first.schedule())
                .now(now)
                .from(next));
        assertThat(again.notes()).noneMatch(note -> note.contains("on duty before now"));
    }

    private static List<UnitRoster> duties(Result result, int until) {
        return new Engine()
                .roster(result.scenario(), result.schedule().workforce(), until).stream()
                        .filter(unit -> !unit.duties().isEmpty())
                        .toList();
    }
}
