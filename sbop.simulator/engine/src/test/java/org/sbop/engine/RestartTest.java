package org.sbop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.testkit.FewerTries;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.RandomPlans;
import org.sbop.testkit.Trait;

/** A run that resumes from an earlier one is the same as a full run. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RestartTest {
    private static int compareAfterChanges(Network network, RandomPlans plans, Plan plan) {
        Simulation resuming = Simulations.ENGINE.open(network);
        Goal goal = Simulations.OBJECTIVES.get("makespan").bind(network);
        int reused = 0;
        for (int step = 0; step < 12; step++) {
            if (plans.random.nextInt(5) == 0) {
                resuming.run(plan, goal, plans.random.nextInt(200));
                plans.change(plan);
            }
            Outcome outcome = resuming.run(plan);
            reused += outcome.reused();
            assertThat(Simulations.snapshot(network, outcome))
                    .as("step %d", step)
                    .isEqualTo(Simulations.snapshot(
                            network, Simulations.ENGINE.open(network).run(plan)));
            if (outcome.complete() && plans.random.nextInt(12) == 0) {
                plan.setStints(Plan.replaying(network, outcome.schedule()).stints());
            }
            plans.change(plan);
        }
        return reused;
    }

    @Property(seed = "1", tries = 400)
    void forEveryFeature(@ForAll long seed, @ForAll Plan.Method method) {
        Network network = Simulations.sometimesAnchored(seed);
        RandomPlans plans = new RandomPlans(Simulations.ENGINE, network, seed);
        compareAfterChanges(network, plans, plans.draw(method));
    }

    @Test
    void forEveryRule() {
        int stride = RandomPlans.RULES.size() / FewerTries.of(RandomPlans.RULES.size());
        for (int index = 0; index < RandomPlans.RULES.size(); index += stride) {
            Named<DispatchRule> rule = RandomPlans.RULES.get(index);
            int reused = 0;
            for (long seed = rule.name().hashCode(), halls = 0; halls < (reused == 0 ? 8 : FewerTries.of(3)); seed++) {
                Network network = new Network(
                        RandomHall.ANY.without(Trait.LARGE_TEAMS, Trait.ITEMS).draw(seed));
                if (network.orderCount() > 2
                        && Simulations.ENGINE
                                .obstacles(network, Workforce.UNCHANGED)
                                .isEmpty()) {
                    halls++;
                    Plan plan = new Plan(network);
                    plan.setRules(List.of(rule));
                    RandomPlans plans = new RandomPlans(Simulations.ENGINE, network, seed);
                    Simulations.ENGINE.open(network).repair(plan, plans.random);
                    reused += compareAfterChanges(network, plans, plan);
                }
            }
            assertThat(reused).as("tasks taken over under %s", rule.name()).isPositive();
        }
    }
}
