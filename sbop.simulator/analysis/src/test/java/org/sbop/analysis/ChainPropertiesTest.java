package org.sbop.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Plan.Method;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.Explanation.Cause;
import org.sbop.api.result.Explanation.Link;
import org.sbop.api.result.Explanation.Wait;
import org.sbop.engine.Engine;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.RandomPlans;

class ChainPropertiesTest {
    private static final Engine ENGINE = new Engine();

    private static List<Explanation> explainAll(Plan plan, Schedule schedule) {
        return new CriticalChainExplainer(ENGINE, ENGINE)
                .explain(
                        plan.network(),
                        schedule,
                        plan.network().scenario().orders().stream()
                                .map(Order::id)
                                .toList());
    }

    @Property(tries = 200, seed = "1", maxDiscardRatio = 1)
    void chainsAreConnectedAndWaitsFillEveryGap(@ForAll long seed, @ForAll Method method, @ForAll boolean dawdling) {
        Plan plan = randomPlan(seed, method);
        if (dawdling) {
            Random random = new Random(seed);
            Arrays.setAll(plan.notBefore(), task -> random.nextInt(60 * Time.HOUR));
            Arrays.setAll(plan.crewVariants(), task -> random.nextInt(3));
            Arrays.fill(plan.crewPolicies(), (byte) random.nextInt(CrewPolicy.values().length));
            plan.setForecast(Time.HOUR);
        }
        Outcome outcome = ENGINE.open(plan.network()).run(plan);
        // A dated qualification may have run out by the time that an activity is ready.
        Assume.that(
                outcome.complete() || plan.network().scenario().qualifications().isEmpty());
        Schedule schedule = outcome.schedule();
        Map<TaskId, Schedule.Entry> entries =
                schedule.entries().stream().collect(Collectors.toMap(Schedule.Entry::task, entry -> entry));

        for (Explanation explanation : explainAll(plan, schedule)) {
            List<Link> chain = explanation.chain();
            Link last = chain.get(chain.size() - 1);
            assertThat(last.task().order()).isEqualTo(explanation.order());
            assertThat(last.end())
                    .isEqualTo(explanation.end())
                    .isEqualTo(schedule.entries().stream()
                            .filter(entry -> entry.task().order().equals(explanation.order()))
                            .mapToInt(Schedule.Entry::end)
                            .max()
                            .orElseThrow());
            assertThat(chain).extracting(Link::task).doesNotHaveDuplicates();
            chain.forEach(link -> assertTiled(link, entries.get(link.task())));
            for (int position = 1; position < chain.size(); position++) {
                assertFollows(plan.network(), chain.get(position - 1), chain.get(position));
            }
        }
    }

    /** Both methods start an activity as soon as they can, but placement hands out bays and stock in its list's order. */
    @Property(tries = 300, seed = "2")
    void aPlanThatNeverWaitsIsNeverBlamed(@ForAll long seed, @ForAll Method method) {
        Plan plan = randomPlan(seed, method);

        assertThat(explainAll(plan, ENGINE.open(plan.network()).run(plan).schedule()))
                .flatExtracting(Explanation::chain)
                .allSatisfy(link -> {
                    boolean supplied = !plan.network()
                            .find(link.task())
                            .orElseThrow()
                            .activity()
                            .uses()
                            .isEmpty();
                    assertThat(link.waits())
                            .filteredOn(wait -> wait.cause() == Cause.PLAN)
                            .allMatch(wait -> method == Method.PLACEMENT
                                    && (supplied || List.of("bay", "stand").contains(wait.subject())));
                });
    }

    /** Without calendars, a chain is work without a break from the start to the order's end. */
    @Property(tries = 100, seed = "3")
    void inABenchmarkEachLinkStartsWhenTheOneBeforeEnds(@ForAll long seed, @ForAll Method method) {
        Random random = new Random(seed);
        Hall hall = new Hall().benchmark().machine("r1", 4).machine("r2", 3).perOrder("own", 2);
        for (String order : List.of("A", "B", "C")) {
            Hall.Step[] steps = new Hall.Step[10];
            for (int row = 0; row < steps.length; row++) {
                steps[row] = Hall.step(
                        "a" + row,
                        random.nextInt(8),
                        Stream.of("r1", "r1", "r1", "r2", "r2", "own", "own")
                                .filter(skill -> random.nextBoolean())
                                .toArray(String[]::new));
                if (row > 2) {
                    steps[row].after("a" + random.nextInt(row), 0);
                }
            }
            hall.order(order, 0, steps);
        }
        Plan plan = hall.plan(method);
        double[] keys = random.doubles(plan.network().size()).toArray();
        plan.sequenceBy(task -> keys[task]);

        for (Explanation explanation :
                explainAll(plan, ENGINE.open(plan.network()).run(plan).schedule())) {
            int time = 0;
            for (Link link : explanation.chain()) {
                assertThat(link.start()).isEqualTo(time);
                time = link.end();
            }
        }
    }

    private static void assertTiled(Link link, Schedule.Entry entry) {
        List<Span> spans = Stream.concat(
                        link.waits().stream().map(Wait::span),
                        entry.segments().stream().map(segment -> new Span(segment.start(), segment.end())))
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
        int time = spans.isEmpty() ? link.end() : spans.get(0).start();
        for (Span span : spans) {
            assertThat(span.start()).as("%s", link).isEqualTo(time).isLessThan(span.end());
            time = span.end();
        }
        assertThat(time).isEqualTo(link.end());
        assertThat(link.waits()).extracting(wait -> wait.span().start()).isSorted();
    }

    private static void assertFollows(Network network, Link earlier, Link later) {
        boolean precedes = Arrays.stream(network.predecessors(
                        network.find(later.task()).orElseThrow().index()))
                .anyMatch(task -> network.task(task).id().equals(earlier.task()));
        boolean blocks = later.waits().stream().anyMatch(wait -> wait.blockers().contains(earlier.task()));
        assertThat(precedes || blocks).as("%s before %s", earlier, later).isTrue();
        assertThat(earlier.end()).isLessThanOrEqualTo(later.end());
    }

    /** Tasks share what was found for a moment, which must not change what any of them is told. */
    @Property(tries = 40, seed = "3")
    void anActivityIsExplainedAloneAsAmongTheOthers(@ForAll long seed, @ForAll Method method) {
        Plan plan = randomPlan(seed, method);
        Schedule schedule = ENGINE.open(plan.network()).run(plan).schedule();
        CriticalChainExplainer explainer = new CriticalChainExplainer(ENGINE, ENGINE);
        List<TaskId> all = schedule.entries().stream().map(Schedule.Entry::task).toList();

        assertThat(explainer.explainActivities(plan.network(), schedule, all))
                .isEqualTo(all.stream()
                        .map(task -> explainer
                                .explainActivities(plan.network(), schedule, List.of(task))
                                .get(0))
                        .toList());
    }

    private static Plan randomPlan(long seed, Method method) {
        return new RandomPlans(ENGINE, new Network(RandomHall.of(seed)), seed).eager(method);
    }
}
