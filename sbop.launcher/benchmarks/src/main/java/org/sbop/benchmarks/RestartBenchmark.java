package org.sbop.benchmarks;

import java.util.Comparator;
import java.util.SplittableRandom;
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
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.engine.Engine;

/** Simulations a second after one mode has changed, among the last tenth of the tasks to start: resumed, and in full. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC", "-XX:FreqInlineSize=120"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class RestartBenchmark {
    @Param("")
    public String file = "";

    @Param({"DISPATCHING", "PLACEMENT"})
    public Plan.Method method = Plan.Method.DISPATCHING;

    @Param("EDD")
    public String rule = "EDD";

    private final SplittableRandom random = new SplittableRandom(1);
    private Simulation simulation;
    private Plan plan;
    private int[] lateTasks;

    @Setup
    public void prepare() {
        Network network = Plans.read(file);
        simulation = new Engine().open(network);
        plan = Plans.byRule(simulation, network, rule, method);
        Outcome outcome = simulation.run(plan);
        if (method == Plan.Method.PLACEMENT) {
            simulation.sequenceByStart(plan);
            outcome = simulation.run(plan);
        }
        lateTasks = IntStream.range(0, network.size())
                .boxed()
                .sorted(Comparator.comparingInt(outcome::start))
                .skip(network.size() * 9L / 10)
                .filter(task -> network.task(task).activity().modes().size() > 1)
                .mapToInt(task -> task)
                .toArray();
    }

    @Benchmark
    public int resumed() {
        plan.modes()[lateTasks[random.nextInt(lateTasks.length)]] ^= 1;
        return simulation.run(plan).end();
    }

    @Benchmark
    public int full() {
        simulation.forget();
        return resumed();
    }
}
