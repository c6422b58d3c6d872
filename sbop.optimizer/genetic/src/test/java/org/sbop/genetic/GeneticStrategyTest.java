package org.sbop.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.testkit.Halls;
import org.sbop.testkit.optimizer.Planners;

class GeneticStrategyTest {
    private static Result shortest(String yaml) throws InterruptedException {
        return Planners.optimize(
                Planners.with(Map.of("genetic", new GeneticStrategy())),
                Planners.request(Halls.read(yaml), "genetic").objective("makespan"));
    }

    @Test
    void theLoadOnOneSkillProvesAMakespan() throws InterruptedException {
        Result result = shortest("""
                resources: [{id: fitters, count: 2}]
                activities: [{product: p, id: a, duration: 3h, needs: {fitters: 1}}]
                orders: [{id: A, product: p}, {id: B, product: p}, {id: C, product: p}, {id: D, product: p}]
                """);
        assertThat(result.search().bound()).isEqualTo(6);
        assertThat(result.search().stop()).isEqualTo(Search.Stop.OPTIMAL);
    }

    @Test
    void saysThatItLeavesTheWorkforceAlone() throws InterruptedException {
        Result result = shortest("""
                resources: [{id: fitters, max: 2}]
                activities: [{product: p, id: a, duration: 3h, needs: {fitters: 1}}]
                orders: [{id: A, product: p}, {id: B, product: p}]
                """);
        assertThat(result.notes()).anyMatch(note -> note.contains("leaves the workforce as it is"));
    }
}
