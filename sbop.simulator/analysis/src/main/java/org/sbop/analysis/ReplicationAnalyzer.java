package org.sbop.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sbop.analysis.risk.Replications;
import org.sbop.analysis.risk.Sample;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.CostModel;
import org.sbop.api.result.Replicator;
import org.sbop.api.result.Risk;
import org.sbop.api.result.RiskAnalyzer;

/** Measures a plan's risk by simulating it many times. */
@Component
public final class ReplicationAnalyzer implements RiskAnalyzer, Replicator {
    private final Simulator simulator;
    private final CostModel costModel;

    @Activate
    public ReplicationAnalyzer(@Reference Simulator simulator, @Reference CostModel costModel) {
        this.simulator = simulator;
        this.costModel = costModel;
    }

    /**
     * {@inheritDoc}
     *
     * @throws NoScheduleException for the first replication that finds no schedule
     * @throws CancellationException if the calling thread is interrupted
     */
    @Override
    public Risk analyze(Plan plan, int replications, long seed, int threads) {
        if (replications < 2) {
            throw new BadInputException(
                    "replications",
                    "A confidence interval needs at least 2 replications, not " + replications + ".",
                    "Try 100 or more.");
        }
        Network network = plan.network();
        return summarize(
                network.scenario(),
                seed,
                replicate(plan, replications, seed, threads, outcome -> sample(network, outcome)));
    }

    @Override
    public IntFunction<double[]> sampler(Plan plan, long seed) {
        IntFunction<Outcome> outcomes = outcomes(plan, seed);
        return number -> sample(plan.network(), outcomes.apply(number));
    }

    private double[] sample(Network network, Outcome outcome) {
        return Sample.numbers(costModel.figures(network, outcome));
    }

    @Override
    public Risk summarize(Scenario scenario, long seed, List<double[]> samples) {
        return Sample.summarize(samples.stream().map(Sample::new).toList(), scenario.orders(), seed);
    }

    @Override
    public IntFunction<Outcome> outcomes(Plan plan, long seed) {
        Replications runs = new Replications(simulator, plan, seed);
        return number -> runs.run(number).outcome();
    }

    @Override
    public <T> List<T> replicate(Plan plan, int replications, long seed, int threads, Function<Outcome, T> measure) {
        IntFunction<Outcome> outcomes = outcomes(plan, seed);
        int workers = Math.max(1, Math.min(threads, replications));
        ExecutorService pool = Executors.newFixedThreadPool(workers, ReplicationAnalyzer::worker);
        try {
            List<T> samples = new ArrayList<>();
            Deque<Future<T>> pending = new ArrayDeque<>();
            // Taken in order of their numbers, so that neither sums nor failures depend on the threads.
            while (samples.size() < replications) {
                int next = samples.size() + pending.size();
                if (next < replications && pending.size() < 8L * workers) {
                    pending.add(pool.submit(() -> measure.apply(outcomes.apply(next))));
                } else {
                    samples.add(await(pending.remove()));
                }
            }
            return samples;
        } finally {
            pool.shutdownNow();
        }
    }

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(work, "sbop-replication");
        thread.setDaemon(true);
        return thread;
    }

    private static <T> T await(Future<T> sample) {
        try {
            return sample.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The replications were interrupted.");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }
}
