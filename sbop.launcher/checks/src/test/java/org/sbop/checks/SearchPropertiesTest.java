package org.sbop.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.result.Result;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Request;
import org.sbop.testkit.RandomHall;

/** What holds for every strategy on every hall. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SearchPropertiesTest {
    @Property(seed = "1", tries = 80)
    void aCountedRunIsTheSameOnAnyNumberOfThreadsAndNoWorseThanItsStart(@ForAll long seed) throws InterruptedException {
        Network network = new Network(RandomHall.of(seed));
        Random random = new Random(seed);
        Request.Builder request = Request.of(network.scenario())
                .seed(seed)
                .strategy(List.of("auto", "genetic", "blind", "greedy", "old-bachelor")
                        .get(random.nextInt(5)))
                .objective(List.of("cost", "makespan", "tardiness", "lead-time", "project-delay")
                        .get(random.nextInt(5)));
        Result first;
        try {
            first = Strategies.optimize(request.evaluations(1L));
        } catch (BadInputException | NoScheduleException unworkable) {
            Assume.that(false);
            return;
        }
        Result alone = Strategies.optimize(request.evaluations(400L).threads(1));
        Result together = Strategies.optimize(request.threads(3));

        assertThat(together.schedule()).isEqualTo(alone.schedule());
        assertThat(together.search().evaluations())
                .isEqualTo(alone.search().evaluations())
                .isLessThanOrEqualTo(400);
        assertThat(alone.search().value())
                .isBetween(alone.search().bound() - 1e-6, first.search().value());
    }
}
