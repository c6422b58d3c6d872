package org.sbop.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.cluster.wire.PlanData;
import org.sbop.genetic.GeneticStrategy;
import org.sbop.pareto.Nsga2Strategy;
import org.sbop.search.AutoStrategy;
import org.sbop.search.GreedyStrategy;
import org.sbop.search.OldBachelorStrategy;

/** A plan that arrives mid-run must be searched from, and not only kept. Its selector marks it and its offspring. */
class TakingUpTest {
    private static final Map<String, Optimizer> STRATEGIES = Map.of(
            "auto", new AutoStrategy(),
            "genetic", new GeneticStrategy(),
            "greedy", new GreedyStrategy(),
            "old-bachelor", new OldBachelorStrategy(),
            "nsga2", new Nsga2Strategy());
    private static final Machine MACHINE = new Machine();

    private final List<Plan> arrivals = new ArrayList<>();
    private final Set<List<Integer>> offspring = new HashSet<>();
    private int cycles;

    /** The run, with the plan arriving after its second cycle. A limit on evaluations keeps the clock out of it. */
    private Run receiving(Run run, Candidate found) {
        Plan plan = PlanData.of(found.plan()).toPlan(run.network(), MACHINE);
        return (Run) Proxy.newProxyInstance(
                Run.class.getClassLoader(), new Class<?>[] {Run.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("endCycle") && ++cycles == 2) {
                        assertThat(run.offer(plan, found.score())).isTrue();
                        arrivals.add(plan);
                    } else if (method.getName().equals("arrivals")) {
                        List<Plan> waiting = List.copyOf(arrivals);
                        arrivals.clear();
                        return waiting;
                    }
                    Object answer = method.invoke(run, arguments);
                    return answer instanceof Simulation simulation ? watched(simulation) : answer;
                });
    }

    private Simulation watched(Simulation simulation) {
        return (Simulation) Proxy.newProxyInstance(
                Run.class.getClassLoader(), new Class<?>[] {Simulation.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("run")
                            && arguments[0] instanceof Plan plan
                            && plan.selector() != null) {
                        offspring.add(Arrays.stream(plan.sequence()).boxed().toList());
                    }
                    return method.invoke(simulation, arguments);
                });
    }

    @Test
    void everyStrategyGoesOnFromIt() throws InterruptedException {
        Candidate found = MACHINE.find(Machine.request().selector("cheapest"), 2000);
        for (String name : new TreeSet<>(STRATEGIES.keySet())) {
            cycles = 0;
            offspring.clear();
            arrivals.clear();
            Optimizer strategy = Objects.requireNonNull(STRATEGIES.get(name));
            MACHINE.strategy("receiving", run -> strategy.optimize(receiving(run, found)));
            Result result = MACHINE.planner
                    .optimize(Request.of(Machine.HALL)
                            .threads(1)
                            .evaluations(300L)
                            .strategy("receiving")
                            .objectives(strategy.findsFronts() ? List.of("cost", "makespan") : List.of("cost"))
                            .build())
                    .await();
            assertThat(Objects.requireNonNull(result.search()).stop())
                    .as("%s: %s", name, result.notes())
                    .isEqualTo(Search.Stop.EVALUATIONS);
            assertThat(offspring.size())
                    .as("sequences that %s made from it", name)
                    .isGreaterThan(2);
        }
    }
}
