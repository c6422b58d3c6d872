package org.sbop.benchmarks;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.costmodel.LeadTimeObjective;
import org.sbop.engine.Engine;

/** Operations a second in a synthetic job shop: 10 machines, 10 operations a job, Poisson arrivals, 85% load, SPT. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC", "-XX:FreqInlineSize=120"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class JobShopBenchmark {
    private static final int MACHINES = 10;
    private static final int JOBS = 10_000;
    private static final double LOAD = 0.85;
    private static final int LONGEST_MINUTES = 49;

    private Simulation simulation;
    private Plan plan;
    private Goal leadTime;

    @Setup
    public void prepare() {
        Network network = new Network(shop(new Random(1)));
        simulation = new Engine().open(network);
        plan = Plans.byRule(simulation, network, "SPT", Plan.Method.DISPATCHING);
        leadTime = new LeadTimeObjective().bind(network);
    }

    @Benchmark
    @OperationsPerInvocation(JOBS * MACHINES)
    public double operations() {
        simulation.forget();
        return leadTime.value(simulation.run(plan));
    }

    private static Scenario shop(Random random) {
        List<Resource> machines = IntStream.range(0, MACHINES)
                .mapToObj(index -> "m" + index)
                .map(id ->
                        new Resource(id, 1, null, Map.of(id, 1.0), 1, 1, 1, 0, Resource.Rates.FREE, true, false, null))
                .toList();
        List<Product> products = new ArrayList<>();
        List<Order> orders = new ArrayList<>();
        double arrival = 0;
        for (int job = 0; job < JOBS; job++) {
            // Every job visits every machine once, so a machine's load is its mean time over the mean gap.
            arrival += random.nextExponential() * 60 * (1 + LONGEST_MINUTES) / 2 / LOAD;
            Product product = route("j" + job, machines, random);
            products.add(product);
            orders.add(new Order(
                    product.id(),
                    List.of(new Item(product.id(), product, Dates.OPEN, Map.of())),
                    new Dates((int) arrival, Time.NONE, 0),
                    0,
                    List.of(),
                    Map.of(),
                    Time.NONE));
        }
        return new Scenario(
                "Synthetic job shop",
                Instant.EPOCH,
                ZoneId.of("UTC"),
                Scenario.Origin.HALL,
                Costs.NONE,
                List.of(),
                List.of(),
                machines,
                List.of(),
                products,
                orders,
                List.of(),
                0,
                List.of(),
                List.of());
    }

    private static Product route(String id, List<Resource> machines, Random random) {
        List<Resource> route = new ArrayList<>(machines);
        Collections.shuffle(route, random);
        return new Product(
                id,
                IntStream.range(0, route.size())
                        .mapToObj(step -> new Activity(
                                "s" + step,
                                step == 0 ? Map.of() : Map.of("s" + (step - 1), 0),
                                List.of(new Mode(
                                        60 * (1 + random.nextInt(LONGEST_MINUTES)),
                                        Map.of(route.get(step).id(), 1))),
                                Activity.Interrupt.WAIT,
                                List.of(),
                                null,
                                null,
                                ""))
                        .toList());
    }
}
