package org.sbop.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sbop.analysis.Hall.seconds;
import static org.sbop.analysis.Hall.step;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbop.analysis.risk.Chance;
import org.sbop.analysis.risk.Replications;
import org.sbop.analysis.risk.Sample;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.model.Variation;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Plan.Method;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Risk;
import org.sbop.api.result.RiskAnalyzer;
import org.sbop.api.run.NoScheduleException;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.RandomPlans;
import org.sbop.testkit.Trait;
import org.sbop.verifier.ScheduleVerifier;

class ReplicationAnalyzerTest {
    private static final Engine ENGINE = new Engine();
    private static final TotalCostModel COSTS = new TotalCostModel();
    private static final RiskAnalyzer ANALYZER = new ReplicationAnalyzer(ENGINE, COSTS);

    /** An hour's service at half load, with the variance of its factor. */
    record Service(Variation.Shape shape, List<Double> parameters, double variance) {}

    static List<Service> services() {
        return List.of(
                new Service(Variation.Shape.EXPONENTIAL, List.of(), 1),
                new Service(Variation.Shape.LOGNORMAL, List.of(0.5), 0.25),
                new Service(Variation.Shape.UNIFORM, List.of(1.0, 1.0), 0));
    }

    /** M/M/1, M/G/1 and M/D/1. The mean waits are 1, 0.625 and 0.5 hours, so the tolerance tells them apart. */
    @ParameterizedTest
    @MethodSource("services")
    void aQueueWaitsAsPollaczekAndKhinchineSay(Service service) {
        double load = 0.5;
        double waited = 0;
        Random random = new Random(1);
        int samples = 8;
        int jobs = 4000;
        for (int sample = 0; sample < samples; sample++) {
            Hall hall = new Hall().machine("server", 1);
            double release = 0;
            for (int job = 0; job < jobs; job++) {
                release += random.nextExponential() / load;
                waited -= release + 1;
                hall.order(
                        "j" + job,
                        release,
                        step("serve", 1, "server")
                                .varying(service.shape(), service.parameters().toArray(Double[]::new)));
            }
            waited += ANALYZER.analyze(hall.plan(Method.DISPATCHING), 2, sample, 1).orders().stream()
                            .mapToDouble(Risk.OrderRisk::meanEnd)
                            .sum()
                    / Time.HOUR;
        }

        assertThat(waited / samples / jobs)
                .isCloseTo(load * (1 + service.variance()) / (2 * (1 - load)), withinPercentage(7));
    }

    /** With repairs of 9 hours in 10, the work runs far past the breakdowns that are drawn at first. */
    @ParameterizedTest
    @EnumSource(Method.class)
    void breakdownsStretchWorkByTheirAvailability(Method method) {
        for (int repair : new int[] {1, 36}) {
            Plan plan = new Hall()
                    .resource("mill", 1, null, Map.of(), 0, new Resource.Breakdowns(4 * Time.HOUR, repair * Time.HOUR))
                    .order("A", 0, step("cut", 200, "mill"))
                    .plan(method);
            double availability = 4.0 / (4 + repair);

            assertThat(ANALYZER.analyze(plan, 200, 1, 1).orders().get(0).meanEnd() / Time.HOUR)
                    .isCloseTo(200 / availability, withinPercentage(4));
        }
    }

    @Test
    void aUniformDurationGivesItsOwnPercentilesAndInterval() {
        Plan plan = new Hall()
                .machine("mill", 1)
                .order(
                        "A",
                        new Dates(0, seconds(12.5), 0),
                        List.of(),
                        Map.of(),
                        step("cut", 10, "mill").varying(Variation.Shape.UNIFORM, 1.0, 2.0))
                .plan(Method.DISPATCHING);

        Risk risk = ANALYZER.analyze(plan, 2500, 1, 2);

        Risk.OrderRisk order = risk.orders().get(0);
        assertThat(order.onTime()).isCloseTo(0.25, withinPercentage(10));
        assertThat(order.p50()).isCloseTo(seconds(15), withinPercentage(2));
        assertThat(order.p90()).isCloseTo(seconds(19), withinPercentage(1));
        assertThat(150.0).isBetween(risk.costLow(), risk.costHigh());
        assertThat(risk.costHigh() - risk.meanCost()).isCloseTo(1.96 * 100 / Math.sqrt(12 * 2500), withinPercentage(3));
    }

    @Test
    void fewReplicationsGetStudentsWiderInterval() {
        Order order = new Order("A", List.of(), new Dates(0, 20, 0), 0, List.of(), Map.of(), Time.NONE);
        List<Sample> samples = IntStream.of(30, 10, 20)
                .mapToObj(value -> new Sample(Sample.numbers(new Figures(
                        Map.of(),
                        new Cost(value, 0, 0, 0, 0, 0, 0),
                        List.of(new Figures.OrderFigures("A", value, 20, 0, 0)),
                        List.of()))))
                .toList();

        Risk risk = Sample.summarize(samples, List.of(order), 1);

        assertThat(risk.orders()).containsExactly(new Risk.OrderRisk("A", 2.0 / 3, 20, 20, 30));
        assertThat(risk.costHigh()).isCloseTo(20 + 4.3027 * 10 / Math.sqrt(3), withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void withoutChanceEveryReplicationIsThePlannedSchedule(Method method) {
        Plan plan = new Hall()
                .shift("day", 6, 14)
                .people("fit", 1, "day")
                .order("A", new Dates(0, seconds(31), 240), List.of(), Map.of(), step("one", 10, "fit"))
                .order("B", 0, step("two", 1, "fit"))
                .plan(method);

        assertThat(ANALYZER.analyze(plan, 5, 9, 2))
                .isEqualTo(new Risk(
                        5,
                        9,
                        120,
                        120,
                        120,
                        List.of(
                                new Risk.OrderRisk("A", 0, seconds(32), seconds(32), seconds(32)),
                                new Risk.OrderRisk("B", 1, seconds(33), seconds(33), seconds(33)))));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theSeedMattersAndTheThreadsDoNot(Method method) {
        Plan plan = randomPlan(1, method);

        Risk risk = ANALYZER.analyze(plan, 40, 5, 1);

        assertThat(ANALYZER.analyze(plan, 40, 5, 3)).isEqualTo(risk);
        assertThat(ANALYZER.analyze(plan, 40, 6, 1).meanCost()).isNotEqualTo(risk.meanCost());
    }

    @Property(tries = 150, seed = "1")
    void replicationsPassTheVerifier(@ForAll long seed, @ForAll Method method) {
        Plan plan = randomPlan(seed, method);
        Scenario scenario = plan.network().scenario();

        Replications.Replication replication = new Replications(ENGINE, plan, seed).run(0);

        Schedule schedule = replication.outcome().schedule();
        Realization endless = new Chance(plan.network(), plan.workforce(), seed)
                .realization(0, replication.outcome().end() + 30 * Time.DAY);
        assertThat(new ScheduleVerifier().verify(scenario, schedule, replication.realization()))
                .isEmpty();
        assertThat(new ScheduleVerifier().verify(scenario, schedule, endless)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theFirstReplicationWithoutAScheduleIsNamed(Method method) {
        Plan plan = new Hall()
                .machine("ann", 1)
                .qualification("ann", "weld", 0, 12, Qualification.Condition.ALWAYS, 0)
                .order(
                        "A",
                        0,
                        step("prepare", 10).varying(Variation.Shape.UNIFORM, 0.5, 1.2),
                        step("seam", 1, "weld").after("prepare", 0))
                .plan(method);
        Chance chance = new Chance(plan.network(), plan.workforce(), 1);
        int first = IntStream.range(0, 100)
                .filter(number -> chance.realization(number, 0).factors().get(0) > 1.1)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(() -> ANALYZER.analyze(plan, 100, 1, 3))
                .isInstanceOf(NoScheduleException.class)
                .hasMessageStartingWith("Replication " + (first + 1) + " with seed 1 finds no schedule")
                .hasMessageContaining("seam");
    }

    @Test
    void oneReplicationGivesNoInterval() {
        Plan plan = new Hall().order("A", 0, step("one", 1)).plan(Method.DISPATCHING);

        assertThatThrownBy(() -> ANALYZER.analyze(plan, 1, 1, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at least 2");
    }

    private static Plan randomPlan(long seed, Method method) {
        return new RandomPlans(
                        ENGINE,
                        new Network(RandomHall.ANY
                                .favouring(Trait.VARIATION, Trait.BREAKDOWNS)
                                .draw(seed)),
                        seed)
                .eager(method);
    }
}
