package org.sbop.cluster.worker;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.sbop.api.cluster.Island;
import org.sbop.api.cluster.Peers;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Request;
import org.sbop.cluster.coordinator.JobContext;
import org.sbop.cluster.coordinator.SharedReplications;
import org.sbop.cluster.wire.InstalledServices;
import org.sbop.cluster.wire.SolutionCodec;

/**
 * What a worker has for its jobs. As the worker's {@link Peers}, it links each run that a job starts back to that job,
 * and leaves any other run of this process to itself.
 */
public final class WorkerContext implements Peers {
    private final InstalledServices installed;
    private final int threads;
    private final Consumer<String> log;
    /** By the scenario that the job has unpacked, which is the one object that its run is sure to hand back. */
    private final Map<Object, SearchTask> searches = Collections.synchronizedMap(new IdentityHashMap<>());

    public WorkerContext(InstalledServices installed, int threads, Consumer<String> log) {
        this.installed = installed;
        this.threads = threads;
        this.log = log;
    }

    InstalledServices installed() {
        return installed;
    }

    int threads() {
        return threads;
    }

    Consumer<String> log() {
        return log;
    }

    /** Returns what forgets the search again. */
    Runnable expect(Object scenario, SearchTask search) {
        searches.put(scenario, search);
        return () -> searches.remove(scenario);
    }

    @Override
    public Sharing share(Request request, Network network, Island<Plan> island) {
        return link(request.scenario(), island, SolutionCodec.plans(network, installed));
    }

    @Override
    public Sharing share(DesignRequest request, Island<Design> island) {
        return link(request.scenario(), island, SolutionCodec.DESIGNS);
    }

    private <T> Sharing link(Object scenario, Island<T> island, SolutionCodec<T> cargo) {
        SearchTask search = searches.get(scenario);
        return search == null ? new Closing(() -> {}) : new Closing(search.link(island, cargo));
    }

    @Override
    public List<double[]> replicate(Request request, Plan plan, IntFunction<double[]> sampler, Consumer<String> notes) {
        return alone(request.replications(), request.threads(), sampler);
    }

    @Override
    public List<double[]> replicate(DesignRequest request, IntFunction<double[]> sampler, Consumer<String> notes) {
        return alone(request.settings().replications(), request.settings().threads(), sampler);
    }

    private List<double[]> alone(int count, int threadCount, IntFunction<double[]> sampler) {
        JobContext unshared = new JobContext(0, new byte[0], log, () -> {});
        return new SharedReplications(unshared, count, 0, sampler).run(threadCount, note -> {});
    }

    /** Nobody searches for a worker, so it has nothing to collect. */
    private record Closing(Runnable action) implements Sharing {
        @Override
        public void collect() {}

        @Override
        public void close() {
            action.run();
        }
    }
}
