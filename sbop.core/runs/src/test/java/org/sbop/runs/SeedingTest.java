package org.sbop.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.testkit.RandomHall;

class SeedingTest {
    private final RunPlanner planner = Planners.standard();

    /** The second run has no evaluation to spare, so only its seed can give it the first one's value. */
    @Property(tries = 36, seed = "1", shrinking = ShrinkingMode.OFF)
    void aSeededRunIsNeverWorseThanItsSeed(@ForAll long seed) throws InterruptedException {
        List<String> objectives =
                TotalCostModel.objectives().keySet().stream().sorted().toList();
        Request.Builder request = Request.of(RandomHall.of(seed))
                .objective(objectives.get(Math.floorMod(seed, objectives.size())))
                .threads(1);
        Result first = planner.optimize(request.evaluations(20L).build()).await();
        Search again = planner.optimize(
                        request.plan(first.schedule()).evaluations(1L).build())
                .await()
                .search();
        assertThat(again.value()).isLessThanOrEqualTo(first.search().value() + 1e-6);
        // A contradicted bound fails the run. With people who may go, on-time-cost has none.
        assertThat(again.stop()).isNotEqualTo(Search.Stop.FAILED);
        if (!again.objective().equals("on-time-cost")) {
            assertThat(again.bound()).as(again.objective()).isFinite();
        }
    }
}
