package org.sbop.slack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.testkit.Halls;
import org.sbop.testkit.optimizer.Planners;

class SlackTest {
    private static final String TWO_STEPS = """
            shifts: [{calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}]
            resources: [{id: fitters, count: 2, calendar: day}]
            activities: [{product: p, id: a}, {product: p, id: b, after: [a]}]
            modes:
              - {product: p, activity: a, duration: 12h, needs: {fitters: 2}}
              - {product: p, activity: a, duration: 20h, needs: {fitters: 1}}
              - {product: p, activity: b, duration: 12h, needs: {fitters: 2}}
              - {product: p, activity: b, duration: 20h, needs: {fitters: 1}}
            orders: [{id: A, product: p, due: 2027-03-10 12:00}]
            """;

    private static Result optimize(Request.Builder request) throws InterruptedException {
        return Planners.optimize(Planners.with(Map.of("slack", new SlackOptimizer(Planners.EXPLAINER))), request);
    }

    private static List<Integer> modes(Result result) {
        return result.schedule().entries().stream()
                .sorted(Comparator.comparingInt(Schedule.Entry::start))
                .map(Schedule.Entry::mode)
                .toList();
    }

    @Test
    void slackGoesToModesAndTheRestToALaterStart() throws Exception {
        Result result = optimize(Planners.request(Halls.read(TWO_STEPS), "slack"));

        assertThat(modes(result)).containsExactly(1, 1);
        assertThat(Planners.kpi(result, "total_slack") + Planners.kpi(result, "total_tardiness"))
                .isZero();
        assertThat(result.schedule().entries()).allMatch(entry -> entry.start() > Time.DAY);
    }

    @Test
    void anActivityWithATightDueDateLeavesItsSlackToTheNext() throws Exception {
        Result result = optimize(Planners.request(
                Halls.read(TWO_STEPS + "dates: [{order: A, activity: a, due: 2027-03-02 10:00}]\n"), "slack"));

        assertThat(modes(result)).containsExactly(0, 1);
        assertThat(Planners.kpi(result, "milestone_tardiness") + Planners.kpi(result, "total_slack"))
                .isZero();
    }

    @Test
    void theBaselineWithoutLaterStartsOnlyChangesModes() throws Exception {
        Result result = optimize(Planners.request(Halls.read(TWO_STEPS), "slack")
                .parameters(Map.of("method", "majohr", "starts", "false")));

        assertThat(modes(result)).containsExactly(1, 1);
        assertThat(Planners.kpi(result, "total_slack")).isEqualTo(5 * 24 - 2);
    }

    @Test
    void refusesWhatItCannotDo() {
        Scenario scenario = Halls.read(TWO_STEPS);
        Map.of(
                        "only 'slack'",
                                Planners.request(Halls.pumps(18, 1, ""), "slack")
                                        .objective("cost"),
                        "critical or majohr",
                                Planners.request(scenario, "slack").parameters(Map.of("method", "x")))
                .forEach((words, request) -> assertThatThrownBy(() -> optimize(request))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(words));
    }
}
