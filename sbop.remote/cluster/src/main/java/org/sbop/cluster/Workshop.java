package org.sbop.cluster;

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

/**
 * What a worker has for its jobs. As the worker's {@link Peers}, it links each run that a job starts back to that job,
 * and leaves any other run of this process to itself.
 */
final class Workshop implements Peers {
    private final Installed installed;
    private final int threads;
    private final Consumer<String> log;
    /** By the scenario that the job has unpacked, which is the one object that its run is sure to hand back. */
    private final Map<Object, SearchTask> searches = Collections.synchronizedMap(new IdentityHashMap<>());

    Workshop(Installed installed, int threads, Consumer<String> log) {
        this.installed = installed;
        this.threads = threads;
        this.log = log;
    }

    Installed installed() {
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
        return link(request.scenario(), island, Cargo.plans(network, installed));
    }

    @Override
    public Sharing share(DesignRequest request, Island<Design> island) {
        return link(request.scenario(), island, Cargo.DESIGNS);
    }

    private <T> Sharing link(Object scenario, Island<T> island, Cargo<T> cargo) {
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
        Assignment unshared = new Assignment(0, new byte[0], log, () -> {});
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
