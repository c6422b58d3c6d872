package org.sbop.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Network;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.api.run.Request;
import org.sbop.api.run.Score;
import org.sbop.cluster.member.Addresses;
import org.sbop.cluster.wire.JobSubject;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.PlanData;
import org.sbop.cluster.wire.Shapes;
import org.sbop.cluster.wire.SolutionCodec;
import org.sbop.cluster.wire.Wire;

class WireTest {
    private static final Network NETWORK = new Network(Machine.HALL);
    private static final Machine MACHINE = new Machine();
    private static final byte[] FRAME = Wire.frame(new Message.Finds(
            7, 1234, new Message.Claim(new byte[] {1, 2}, new Score(0, 1.5, 2)), List.of(new byte[] {3}), true));

    @Test
    void aRequestArrivesWithEverySetting() throws ReflectiveOperationException {
        Schedule schedule = MACHINE.planner.simulate(Machine.request().build()).schedule();
        Request sent = Request.of(Machine.HALL)
                .rules(List.of("EDD", "SPT"))
                .selector("cheapest")
                .modeSelector("fastest")
                .method(Plan.Method.PLACEMENT)
                .forecast(60)
                .conditionalQualifications(false)
                .objectives(List.of("cost", "tardiness"))
                .strategy("nsga2")
                .parameters(Map.of("points", "5"))
                .target(-1.25)
                .plan(schedule)
                .front(List.of(schedule))
                .previous(schedule)
                .now(3600)
                .stability(0.1)
                .build();
        Request plain = Request.of(Machine.HALL.withoutAbsences()).build();
        Request got = ((JobSubject.HallSearch)
                        Wire.unpack(Wire.pack(JobSubject.HallSearch.of(sent), JobSubject.class), JobSubject.class))
                .request()
                .build();
        Set<String> eachMembersOwn = Set.of("time", "evaluations", "threads", "seed", "replications", "toBuilder");
        for (Method setting : Request.class.getMethods()) {
            if (setting.getDeclaringClass().equals(Request.class)
                    && setting.getParameterCount() == 0
                    && !eachMembersOwn.contains(setting.getName())) {
                assertThat(setting.invoke(got))
                        .as(setting.getName())
                        .isEqualTo(setting.invoke(sent))
                        .isNotEqualTo(setting.invoke(plain));
            }
        }
        assertThat(got.scenario().orders().get(0).items().get(0).product())
                .matches(product -> got.scenario().products().stream()
                        .anyMatch(listed -> System.identityHashCode(listed) == System.identityHashCode(product)));
    }

    @Test
    void aDesignArrivesAsItWasSent() {
        Design design = new Design(
                Map.of("cost", 0.1 + 0.2),
                Data.EMPTY
                        .with("ü", List.of(List.of(1, "two"), true, Map.of("deep", -0.0)))
                        .with("none", List.of()));
        assertThat(SolutionCodec.DESIGNS
                        .unpack()
                        .apply(SolutionCodec.DESIGNS.pack().apply(design)))
                .isEqualTo(design);
    }

    @Test
    void aPlanArrivesWithItsCrewsRulesAndWorkforce() {
        Plan plan = Plan.replaying(
                NETWORK, MACHINE.planner.simulate(Machine.request().build()).schedule());
        plan.setWorkforce(Workforce.largest(Machine.HALL));
        plan.setRules(List.of(MACHINE.plugin(DispatchRule.class, "rule", "EDD")));
        plan.setSelector(MACHINE.plugin(ResourceSelector.class, "selector", "cheapest"));
        plan.setForecast(60);
        plan.crewVariants()[3] = Integer.MIN_VALUE;
        plan.crewPolicies()[4] = 2;
        SolutionCodec<Plan> cargo = SolutionCodec.plans(NETWORK, MACHINE);
        assertThat(cargo.unpack().apply(cargo.pack().apply(plan)))
                .usingRecursiveComparison()
                .withEqualsForType(Object::equals, Network.class)
                .withEqualsForType(Object::equals, Named.class)
                .isEqualTo(plan);
    }

    @Test
    void aPlanThatTheSimulatorCouldTripOverIsRefused() {
        Map<String, Consumer<Plan>> faults = Map.of(
                "each activity once", plan -> plan.sequence()[0] = 1,
                "unknown mode", plan -> plan.modes()[0] = 99,
                "crew policy", plan -> plan.crewPolicies()[0] = -1,
                "beyond the horizon", plan -> plan.notBefore()[0] = Integer.MIN_VALUE,
                "unknown activity", plan -> plan.setStints(Map.of(-1, List.of())),
                "head count",
                        plan -> plan.setWorkforce(new Workforce(
                                Map.of(Machine.HALL.resources().get(0).id(), 1 << 30), Map.of(), Map.of())),
                "before its predecessor",
                        plan -> {
                            plan.setMethod(Plan.Method.PLACEMENT);
                            Arrays.setAll(plan.sequence(), position -> NETWORK.size() - 1 - position);
                        });
        faults.forEach((complaint, spoil) -> {
            Plan plan = new Plan(NETWORK);
            spoil.accept(plan);
            assertThatThrownBy(() -> PlanData.of(plan).toPlan(NETWORK, MACHINE)).hasMessageContaining(complaint);
        });
    }

    @Property(tries = 2000, seed = "1")
    void damagedBytesGiveAMessageOrAPlainRefusal(
            @ForAll @IntRange(max = 100) int position, @ForAll byte value, @ForAll boolean cut) {
        byte[] bytes = Arrays.copyOf(FRAME, cut ? position % FRAME.length : FRAME.length);
        if (!cut) {
            bytes[position % bytes.length] = value;
        }
        try {
            assertThat(Wire.unframe(bytes)).isNotNull();
            assertThat(cut).as("a message that is cut short").isFalse();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal.getMessage()).containsAnyOf("malformed", "version");
        }
    }

    @Test
    void theVersionChangesWithTheRecordsThatTravel() {
        assertThat(Shapes.checksum(Span.class)).isNotEqualTo(Shapes.checksum(Span.class, Crew.class));
        assertThatThrownBy(() -> Wire.unframe(Wire.frame("0.old", new Message.Hello())))
                .hasMessageContainingAll("version 0.old", Wire.VERSION);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "127.0.0.*",
                "127.0.0.1:x",
                "127.0.0.1:0",
                "127.0.0.1:70000",
                "a@127.0.0.1",
                "127.0.0.1/x",
                "0.0.0.0",
                "127.0.0.1,127.0.0.1"
            })
    void anAddressIsOneMachineAndOnePort(String text) {
        assertThatThrownBy(() -> Addresses.parse(text, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + text + "'");
    }
}
