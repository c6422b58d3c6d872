package org.sbop.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.costmodel.CostObjective;
import org.sbop.engine.Engine;

/** Full evaluations of a scenario, schedule and cost, a second. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC", "-XX:FreqInlineSize=120"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class HallBenchmark {
    /** Different plans take turns, so that the processor cannot learn one run's branches. */
    private static final List<String> RULES = List.of("LFT", "LST", "EDD", "FIFO");

    @Param("")
    public String file = "";

    @Param({"DISPATCHING", "PLACEMENT"})
    public Plan.Method method = Plan.Method.DISPATCHING;

    private List<Simulation> simulations;
    private List<Plan> plans;
    private Goal cost;
    private int turn;

    @Setup
    public void prepare() {
        Network network = Plans.read(file);
        Engine engine = new Engine();
        simulations = RULES.stream().map(rule -> engine.open(network)).toList();
        plans = IntStream.range(0, RULES.size())
                .mapToObj(index -> Plans.byRule(simulations.get(index), network, RULES.get(index), method))
                .toList();
        cost = new CostObjective().bind(network);
    }

    @Benchmark
    public double evaluate() {
        turn = (turn + 1) % plans.size();
        simulations.get(turn).forget();
        return cost.value(simulations.get(turn).run(plans.get(turn)));
    }
}
