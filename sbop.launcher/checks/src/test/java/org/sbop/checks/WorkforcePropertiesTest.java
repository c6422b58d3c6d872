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
import org.sbop.testkit.Halls;
import org.sbop.testkit.optimizer.Planners;

/** Every result has passed the verifier, so these show that the strategies keep to all features at once. */
class WorkforcePropertiesTest {
    private static final List<String> STRATEGIES = List.of("slack", "balance", "metamorphosis", "workforce");

    private static String maybe(Random random, String text) {
        return random.nextBoolean() ? text : "";
    }

    private static Scenario hall(Random random) {
        StringBuilder yaml = new StringBuilder("""
                costs: {admin_rate: 5, overhead_rate: 1}
                shifts:
                  - {calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}
                  - {calendar: day, days: Mon-Fri, from: "%s", to: "17:00", kind: %s, optional: true}
                  - {calendar: day, days: Sat, from: "06:00", to: "12:00", kind: special, optional: true}
                  - {calendar: night, days: Sun-Thu, from: "20:00", to: "07:00"}
                  - {calendar: night, days: Sun-Thu, from: "18:00", to: "20:00", kind: overtime, optional: true}
                absences: [{who: "fitters#2", from: 2027-03-02 09:00, to: 2027-03-03 11:00}]
                resources:
                  - {id: fitters, count: 2, min: 1, pool: 3, max: 4, calendar: day, skills: [fit], subcontractors: %d, rate: 40, idle_rate: 20}
                  - {id: mates, count: 1, min: 0, max: 2, calendar: night, skills: {fit: 0.8}, rate: 30, idle_rate: 15}
                  - {id: crane, count: 2, min: 1, max: 3, idle_rate: 2}
                  - {id: bay, count: 2, min: 1, max: 3, idle_rate: 1}
                  - {id: cash, count: 5, renewable: false}
                supplies: [{article: motor, quantity: 2}, {article: motor, quantity: 9, at: 2027-03-03 08:00}]
                activities:
                  - {product: p, id: a, interrupt: replace, uses: [motor]}
                  - {product: p, id: b, duration: 3h, needs: {fit: 1, crane: 1}, interrupt: never}
                  - {product: p, id: c, after: [a, b], duration: 7h, needs: {fit: 1}, makes: p}
                  - {product: p, id: d, after: [a, b], duration: 4h, needs: {fit: 2}, makes: p}
                modes:
                  - {product: p, activity: a, duration: 10h, needs: {fit: 1}}
                  - {product: p, activity: a, duration: 6h, needs: {fit: 2, cash: 2}}
                """.formatted(
                        random.nextBoolean() ? "13:00" : "14:00",
                        random.nextBoolean() ? "overtime" : "regular",
                        random.nextInt(2)));
        yaml.append(
                maybe(random, "pins: [{order: o0, activity: b, start: 2027-03-04 07:00, crew: [\"fitters#2\"]}]\n"));
        yaml.append(maybe(random, "dates: [{order: o1, activity: a, due: 2027-03-02 14:00}]\n"));
        yaml.append("orders:\n");
        for (int order = 0, count = 2 + random.nextInt(5); order < count; order++) {
            yaml.append("  - {id: o%d, product: p, due: 2027-03-%02d 12:00, penalty: 500%s}\n"
                    .formatted(order, 2 + random.nextInt(9), maybe(random, ", holds: [bay]")));
        }
        return Halls.read(yaml.toString());
    }

    @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
    void theThreadsChangeNothingAndNoSpanOutlastsThePlan(@ForAll Random random) throws Exception {
        Request.Builder request = Planners.request(hall(random), STRATEGIES.get(random.nextInt(4)))
                .evaluations(500L);

        Result result = Strategies.optimize(request);

        assertThat(Strategies.optimize(request.threads(3)).schedule()).isEqualTo(result.schedule());
        Search search = Objects.requireNonNull(result.search());
        assertThat(search.stop()).as("%s", result.notes()).isNotEqualTo(Search.Stop.FAILED);
        assertThat(result.notes()).noneMatch(note -> note.contains("failed"));
        assertThat(search.evaluations()).isLessThanOrEqualTo(500);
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
        int now = (7 + random.nextInt(50)) * Time.HOUR;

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
