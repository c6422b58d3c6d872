package org.sbop.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Job;
import org.sbop.api.rule.Named;
import org.sbop.costmodel.MakespanObjective;
import org.sbop.testkit.Halls;

/** The check must be able to fail, so each shortcut is misled here by a plug-in that breaks its contract. */
class CrossCheckTest {
    private final Network network = new Network(Halls.read("""
            resources: [{id: mill}]
            activities: [{product: p, id: cut, duration: 1h, needs: {mill: 1}}]
            orders: [{id: A, product: p}, {id: B, product: p}, {id: C, product: p, release: 2027-03-01 09:00}]
            """));
    private final Plan plan = new Plan(network);

    @Test
    void itFindsACutoffThatLosesAGoodPlan() {
        Goal overstated = new Goal() {
            @Override
            public double value(Outcome outcome) {
                return 1;
            }

            @Override
            public double bound(int[] orderEnds) {
                return 3;
            }
        };
        plan.setMethod(Plan.Method.PLACEMENT);

        assertThat(new Engine().open(network).run(plan, overstated, 2).complete())
                .isFalse();
        assertThatThrownBy(() -> Engine.checking().open(network).run(plan, overstated, 2))
                .hasMessageContaining("was cut off above 2.0, and its value is 1.0");
    }

    @Test
    void itFindsAResumedRunThatDiffers() {
        int[] direction = {1};
        plan.setRules(List.of(new Named<>("fickle", new DispatchRule() {
            @Override
            public String formula() {
                return "changes its mind between runs";
            }

            @Override
            public double key(Job job) {
                return direction[0] * job.task().orderIndex();
            }
        })));
        Simulation simulation = Engine.checking().open(network);
        simulation.run(plan);
        direction[0] = -1;
        plan.notBefore()[2] = 10 * Time.HOUR;

        assertThatThrownBy(() -> simulation.run(plan)).hasMessageContaining("changed an evaluation: an activity is");
    }

    @Test
    void theCutoffStandsAsideForAFeatureThatItDoesNotList() {
        Network pinned = new Network(network.scenario()
                .replanned(0, List.of(new Pin(network.task(0).id(), Time.HOUR, -1, Crew.NOBODY)), List.of()));
        Plan placed = new Plan(pinned);
        placed.setMethod(Plan.Method.PLACEMENT);

        assertThat(pinned.features()).containsExactly(Feature.PINNED_STARTS);
        assertThat(new Engine()
                        .open(pinned)
                        .run(placed, new MakespanObjective().bind(pinned), 0)
                        .complete())
                .isTrue();
    }
}
