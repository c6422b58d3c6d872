package org.sbop.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Settings;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Pending;
import org.sbop.api.run.Request;
import org.sbop.api.run.Score;
import org.sbop.cluster.coordinator.Coordinator;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.PlanData;
import org.sbop.cluster.wire.Wire;

@Timeout(120)
class LyingMemberTest {
    private static final InetSocketAddress ADDRESS = Machine.freeAddress();
    private static final Machine HERE = new Machine();
    private static final Machine ALONE = new Machine();
    private static final Score TOO_GOOD = new Score(0, 1, 0);
    private static final List<MockMember> MOCKS = new ArrayList<>();

    @BeforeAll
    static void start() throws InterruptedException {
        Coordinator coordinator = HERE.coordinate(ADDRESS);
        MOCKS.add(new MockMember(Machine.freeAddress(), ADDRESS));
        mock().coordinator().send(new Message.Hello());
        coordinator.awaitWorkers(1, Machine.PATIENCE);
        HERE.strategy("idle", run -> Machine.idleUntil(run, () -> false));
    }

    @AfterAll
    static void stop() {
        MOCKS.forEach(MockMember::close);
        HERE.close();
    }

    @BeforeEach
    void forget() {
        mock().inbox.clear();
        mock().reaction = (from, message) -> {};
    }

    private static MockMember mock() {
        return MOCKS.get(0);
    }

    private static byte[] packed(Plan plan) {
        return Wire.pack(PlanData.of(plan), PlanData.class);
    }

    private static byte[] finds(int job, long evaluations, byte[] found, Score score) {
        return Wire.frame(new Message.Finds(job, evaluations, new Message.Claim(found, score), List.of(), false));
    }

    /** The run has only its seed, so the result shows whether anything of the lie got in. */
    private static void assertDropped(String reason, IntFunction<byte[]> lie) throws InterruptedException {
        Optimization run =
                HERE.planner.optimize(Machine.request().strategy("idle").build());
        mock().coordinator().send(lie.apply(mock().next(Message.Start.class).job()));
        assertThat(mock().next(Message.Refusal.class).reason()).contains(reason);
        run.cancel();
        Result result = run.await();
        assertThat(result.figures().cost())
                .isEqualTo(ALONE.planner
                        .simulate(Machine.request().build())
                        .figures()
                        .cost());
        assertThat(Objects.requireNonNull(result.search()).evaluations()).isEqualTo(1);
        assertThat(result.notes()).anyMatch(note -> note.contains("was left out") && note.contains(reason));
    }

    @Test
    void aGoodPlanWithAFalseValueIsDropped() throws InterruptedException {
        Plan good = ALONE.find(Machine.request(), 200).plan();
        assertDropped("given as 1.0", job -> finds(job, 50, packed(good), TOO_GOOD));
    }

    @Test
    void aPlanThatOnlyTheVerifierCanFaultIsDropped() throws InterruptedException {
        Plan plan = new Plan(new Network(Machine.HALL));
        Resource needed = Machine.HALL.resources().stream()
                .filter(resource -> resource.min() > 1)
                .findFirst()
                .orElseThrow();
        plan.setWorkforce(new Workforce(
                Map.of(), Map.of(), Map.of(needed.id() + "#1", List.of(new Span(0, Time.DAY)))));
        assertDropped("fails verification", job -> finds(job, 50, packed(plan), TOO_GOOD));
    }

    @Test
    void nonsenseIsDropped() throws InterruptedException {
        assertDropped("malformed", job -> finds(job, 50, new byte[] {1, 2, 3}, TOO_GOOD));
        assertDropped("malformed", job -> new byte[] {-84, -19, 0, 5});
        assertDropped("malformed", job -> Wire.frame(new Message.Finds(job, 5, null, List.of(new byte[0]), false)));
        assertDropped("no place", job -> Wire.frame(new Message.Batch(job, 0, 1)));
        assertDropped(
                "more evaluations", job -> Wire.frame(new Message.Finds(job, Long.MAX_VALUE, null, List.of(), false)));
    }

    @Test
    void aDesignWithFalseFiguresIsDropped() throws InterruptedException {
        DesignRequest request = DesignRequest.of(Machine.STUDY)
                .with(Settings.DEFAULT.threads(1).strategy("nsga2").parameters(Map.of("generations", "1000000")));
        Design real = ALONE.designer
                .optimize(request.with(request.settings().evaluations(200L)))
                .await()
                .design();
        Map<String, Double> kpis = new HashMap<>(real.kpis());
        kpis.put(Machine.STUDY.problem().aims().get(0).kpi(), 1.0);
        Pending<DesignResult> run =
                HERE.designer.optimize(request.with(request.settings().time(Machine.PATIENCE)));
        byte[] forged = Wire.pack(new Design(kpis, real.content()), Design.class);
        mock().coordinator().send(finds(mock().next(Message.Start.class).job(), 50, forged, TOO_GOOD));
        assertThat(mock().next(Message.Refusal.class).reason()).contains("fails verification");
        run.cancel();
        assertThat(Objects.requireNonNull(run.await().search()).value()).isGreaterThan(1);
    }

    @Test
    void whatAMemberReportedOutlivesIt() throws InterruptedException {
        Candidate good = ALONE.find(Machine.request(), 200);
        Optimization run =
                HERE.planner.optimize(Machine.request().strategy("idle").build());
        mock().coordinator()
                .send(Wire.frame(
                        new Message.Finds(mock().next(Message.Start.class).job(), 0, null, List.of(), true)));
        HERE.log.clear();
        try (MockMember late = new MockMember(Machine.freeAddress(), ADDRESS)) {
            late.coordinator().send(new Message.Hello());
            late.coordinator().send(finds(late.next(Message.Start.class).job(), 50, packed(good.plan()), good.score()));
            Machine.await(
                    "the plan",
                    () -> run.best()
                            .filter(best ->
                                    best.figures().cost().total() < good.score().value() + 0.1)
                            .isPresent());
        }
        HERE.awaitLog("has left");
        run.cancel();
        Result result = run.await();
        assertThat(Objects.requireNonNull(result.search()).value())
                .isLessThanOrEqualTo(good.score().value());
        assertThat(result.notes()).anyMatch(note -> note.contains("(50 evaluations, 1 better plan, left early)"));
    }

    @Test
    void falseReplicationsAreMadeAgainAndThoseNeverDeliveredAreNotWaitedFor() {
        Request request = Machine.request().replications(150).build();
        Risk expected = ALONE.planner.simulate(request).risk();
        assertThat(HERE.planner.simulate(request).risk()).isEqualTo(expected);
        mock().reaction = (from, message) -> {
            if (message instanceof Message.Batch batch) {
                double[] rosy = new double[1 + Machine.HALL.orders().size()];
                from.send(new Message.Samples(batch.job(), batch.from(), Collections.nCopies(batch.count(), rosy)));
            }
        };
        Result result = HERE.planner.simulate(request);
        assertThat(result.risk()).isEqualTo(expected);
        assertThat(result.notes()).anyMatch(note -> note.contains("all of them were made again"));
    }

    @Test
    void aWorkerOfAnotherVersionIsNamedInTheResult() throws InterruptedException {
        mock().reaction = (from, message) -> {
            if (message instanceof Message.Stop stop) {
                from.send(new Message.Finds(stop.job(), 0, null, List.of(), true));
            }
        };
        try (MockMember old = new MockMember(Machine.freeAddress(), ADDRESS)) {
            old.coordinator().send(Wire.frame("0.old", new Message.Hello()));
            old.next(Message.Welcome.class);
            Result result = HERE.planner
                    .optimize(Machine.request()
                            .strategy("idle")
                            .time(Duration.ofMillis(500))
                            .build())
                    .await();
            assertThat(result.notes())
                    .anyMatch(note -> note.contains("was left out of the search. It uses version 0.old"));
        }
    }

    @Test
    void aWorkerSaysThatItsCoordinatorHasAnotherVersion() {
        InetSocketAddress address = Machine.freeAddress();
        try (MockMember newer = new MockMember(address, null);
                Machine worker = new Machine()) {
            newer.reaction = (from, message) -> from.send(Wire.frame("99.new", new Message.Welcome()));
            worker.work(address);
            worker.awaitLog("version 99.new");
            assertThat(worker.log).last().asString().contains("Install the same SBOP");
        }
    }
}
