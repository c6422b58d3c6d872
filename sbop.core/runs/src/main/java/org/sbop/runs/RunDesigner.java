package org.sbop.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Peers;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Designer;
import org.sbop.api.design.Exhibit;
import org.sbop.api.design.Settings;
import org.sbop.api.model.BadInputException;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.Replicator;
import org.sbop.api.run.Pending;
import org.sbop.runs.design.ActiveDesignRun;
import org.sbop.runs.design.DesignChecks;
import org.sbop.runs.design.DesignExhibits;
import org.sbop.runs.design.DesignJob;
import org.sbop.runs.design.DesignTrials;
import org.sbop.runs.effort.RunningSearches;
import org.sbop.runs.request.RequestCheck;

/** Searches for designs and simulates them. Without a framework, construct one, and close it at the end. Thread-safe. */
public final class RunDesigner implements Designer, AutoCloseable {
    private final DesignTrials trials;
    private final List<BiConsumer<String, Map<String, Object>>> listeners = new CopyOnWriteArrayList<>();
    private final RunningSearches running = new RunningSearches();
    private volatile @Nullable Peers peers;

    /** Replications need a replicator. */
    public RunDesigner(Simulator simulator, @Nullable Replicator replicator) {
        trials = new DesignTrials(simulator, replicator, () -> peers);
    }

    /** With them, searches and replications are shared with other machines. */
    public void setPeers(@Nullable Peers peers) {
        this.peers = peers;
    }

    /** The listener gets each event's topic and properties, in order, on the thread that keeps the run's time. */
    public void addListener(BiConsumer<String, Map<String, Object>> listener) {
        listeners.add(listener);
    }

    @Override
    public Pending<DesignResult> optimize(DesignRequest given) {
        DesignRequest request = checked(given);
        DesignScenario scenario = request.scenario();
        Settings settings = request.settings();
        DesignProblem.Aim aim =
                pick("objective", settings.objective(), scenario.problem().aims(), DesignProblem.Aim::name, scenario);
        DesignProblem.Strategy strategy = pick(
                "strategy",
                settings.strategy(),
                scenario.problem().strategies(),
                DesignProblem.Strategy::name,
                scenario);
        DesignJob job =
                new DesignJob(request, new ActiveDesignRun(request, aim, strategy.name(), listeners), trials, peers);
        running.start(job);
        return job;
    }

    @Override
    public DesignResult simulate(DesignRequest given) throws InterruptedException {
        DesignRequest request = checked(given);
        DesignResult found =
                request.design() == null ? search(request) : DesignResult.of(request.scenario(), request.design());
        List<String> notes = new ArrayList<>(found.notes());
        if (request.design() == null) {
            notes.add("No design was given, so one was searched for first.");
        } else if (!request.design().equals(given.design())) {
            notes.add("The scenario has changed since this design was made, so its figures were worked out afresh.");
        }
        DesignResult.Simulated simulated = trials.simulate(request.with(found.design()), notes::add);
        return new DesignResult(
                found.scenario(), found.design(), found.front(), found.findings(), found.search(), simulated, notes);
    }

    private DesignResult search(DesignRequest request) throws InterruptedException {
        Pending<DesignResult> search = optimize(request.with(request.settings().replications(0)));
        try {
            return search.await();
        } finally {
            search.cancel();
        }
    }

    @Override
    public IntFunction<double[]> sampler(DesignRequest request) {
        return trials.sampler(checked(request));
    }

    @Override
    public List<String> verify(DesignResult result) {
        return DesignChecks.problems(result);
    }

    @Override
    public List<Exhibit> present(DesignResult result) {
        return DesignExhibits.of(result);
    }

    /** Cancels the searches that are running and waits for them; each keeps its best design. */
    @Override
    public void close() {
        running.close();
    }

    private DesignRequest checked(DesignRequest request) {
        RequestCheck.require(request.settings());
        if (request.settings().replications() > 0) {
            trials.requireReplicator();
        }
        return request.design() == null
                ? request
                : new DesignRequest(
                        request.scenario(),
                        request.settings(),
                        DesignChecks.current(request.scenario().problem(), request.design()),
                        request.front());
    }

    private static <T> T pick(
            String what, Optional<String> wanted, List<T> offered, Function<T, String> name, DesignScenario scenario) {
        return offered.stream()
                .filter(each -> wanted.isEmpty() || wanted.get().strip().equalsIgnoreCase(name.apply(each)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--" + what,
                        "A scenario of the kind '" + scenario.kind() + "' has no " + what + " '" + wanted.orElse("")
                                + "'.",
                        "Name one of: " + offered.stream().map(name).collect(Collectors.joining(", ")) + "."));
    }
}
