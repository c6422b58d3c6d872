package org.sbop.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.sbop.analysis.ReplicationAnalyzer;
import org.sbop.api.cluster.Peers;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Simulator;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.assembly.AssemblyStudy;
import org.sbop.cluster.coordinator.Coordinator;
import org.sbop.cluster.wire.InstalledServices;
import org.sbop.cluster.worker.Worker;
import org.sbop.cluster.worker.WorkerContext;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.genetic.GeneticStrategy;
import org.sbop.rules.Catalogue;
import org.sbop.runs.RunDesigner;
import org.sbop.runs.RunPlanner;
import org.sbop.search.GreedyStrategy;
import org.sbop.verifier.ScheduleVerifier;

/** One member's real services, wired by hand. */
public final class Machine implements InstalledServices, AutoCloseable {
    public static final Duration PATIENCE = Duration.ofSeconds(60);
    static final FileFormats FORMATS = FileFormats.builtIn().with(new AssemblyStudy());
    static final Scenario HALL = FORMATS.readScenario(Source.of(Path.of("../../examples/hall.yaml")));
    static final DesignScenario STUDY =
            Objects.requireNonNull(FORMATS.read(Source.of(Path.of("../../examples/assembly-system.yaml")))
                    .study());

    final RunPlanner planner;
    final RunDesigner designer;
    final ReplicationAnalyzer analyzer;
    final List<String> log = new CopyOnWriteArrayList<>();
    final Map<String, DispatchRule> rules = new ConcurrentHashMap<>(Catalogue.dispatchRules());
    volatile Formats formats = FORMATS;
    private final List<Runnable> memberships = new ArrayList<>();

    public Machine() {
        Simulator simulator = new Engine();
        analyzer = new ReplicationAnalyzer(simulator, new TotalCostModel());
        planner = new RunPlanner(simulator, new TotalCostModel(), new ScheduleVerifier());
        designer = new RunDesigner(simulator, analyzer);
        planner.setRiskAnalyzer(analyzer);
        rules.forEach(planner.rules()::add);
        Catalogue.resourceSelectors().forEach(planner.resourceSelectors()::add);
        TotalCostModel.objectives().forEach(planner.objectives()::add);
        planner.strategies().add("greedy", new GreedyStrategy());
    }

    public static InetSocketAddress freeAddress() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new InetSocketAddress(socket.getInetAddress(), socket.getLocalPort());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void await(String what, Callable<Boolean> condition) {
        Awaitility.await(what)
                .pollInterval(Duration.ofMillis(10))
                .atMost(PATIENCE)
                .until(condition);
    }

    /** Until it is cancelled. */
    static Request.Builder request() {
        return Request.of(HALL).threads(1).time(PATIENCE.multipliedBy(2));
    }

    public Coordinator coordinate(InetSocketAddress address) {
        Coordinator coordinator = new Coordinator(address, this, log::add);
        use(coordinator, coordinator::close);
        return coordinator;
    }

    void work(InetSocketAddress coordinator) {
        WorkerContext workshop = new WorkerContext(this, 1, log::add);
        Worker worker = new Worker(coordinator, null, workshop);
        use(workshop, worker::close);
        worker.start();
    }

    private void use(Peers peers, Runnable end) {
        planner.setPeers(peers);
        designer.setPeers(peers);
        memberships.add(end);
    }

    /** Returns what removes the strategy again. */
    Runnable strategy(String name, Consumer<Run> search) {
        return planner.strategies().add(name, new Optimizer() {
            @Override
            public String description() {
                return name;
            }

            @Override
            public boolean findsFronts() {
                return true;
            }

            @Override
            public void optimize(Run run) {
                search.accept(run);
            }
        });
    }

    static void idleUntil(Run run, BooleanSupplier condition) {
        while (!run.over() && !condition.getAsBoolean()) {
            LockSupport.parkNanos(5_000_000);
        }
    }

    void awaitLog(String text) {
        await(text, () -> log.stream().anyMatch(line -> line.contains(text)));
    }

    /** The best plan of a short search on this machine alone. */
    Candidate find(Request.Builder request, long evaluations) throws InterruptedException {
        AtomicReference<Candidate> best = new AtomicReference<>();
        Runnable remove = strategy("finder", run -> {
            new GeneticStrategy().optimize(run);
            best.set(run.best());
        });
        planner.optimize(request.strategy("finder")
                        .time(null)
                        .evaluations(evaluations)
                        .build())
                .await();
        remove.run();
        return Objects.requireNonNull(best.get());
    }

    @Override
    public <T> T service(Class<T> type) {
        return Stream.of(planner, designer, analyzer, formats)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public <T> Named<T> plugin(Class<T> type, String what, String name) {
        Object found = (type.equals(DispatchRule.class) ? rules : Catalogue.resourceSelectors()).get(name);
        if (found == null) {
            throw new BadInputException("", "There is no " + what + " '" + name + "'.", "");
        }
        return new Named<>(name, type.cast(found));
    }

    @Override
    public void close() {
        memberships.forEach(Runnable::run);
        memberships.clear();
        planner.close();
        designer.close();
    }
}
