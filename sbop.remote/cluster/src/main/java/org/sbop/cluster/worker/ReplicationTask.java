package org.sbop.cluster.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.member.Threads;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Sentences;

/** A worker's replications: it makes the batches that the coordinator asks for, until it is stopped. */
final class ReplicationTask {
    private final int job;
    private final Peer coordinator;
    private final int threads;
    private final BlockingQueue<Optional<Message.Batch>> batches = new LinkedBlockingQueue<>();
    private volatile boolean stopped;

    ReplicationTask(int job, Peer coordinator, int threads) {
        this.job = job;
        this.coordinator = coordinator;
        this.threads = threads;
    }

    void receive(Message.Batch batch) {
        batches.add(Optional.of(batch));
    }

    void stop() {
        stopped = true;
        batches.add(Optional.empty());
    }

    /** Returns a sentence on what was done. */
    String run(IntFunction<double[]> sampler) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> Threads.daemon("replications", work));
        long delivered = 0;
        try {
            for (Optional<Message.Batch> next = batches.take(); next.isPresent(); next = batches.take()) {
                Message.Batch batch = next.get();
                List<double[]> samples = make(batch, sampler, pool);
                if (!stopped) {
                    coordinator.send(new Message.Samples(job, batch.from(), samples));
                    delivered += samples.size();
                }
            }
        } finally {
            pool.shutdownNow();
        }
        return "ended after " + Sentences.count(delivered, "replication") + ".";
    }

    private List<double[]> make(Message.Batch batch, IntFunction<double[]> sampler, ExecutorService pool)
            throws InterruptedException {
        List<Future<double[]>> pending = IntStream.range(batch.from(), batch.from() + batch.count())
                .mapToObj(number -> pool.submit(() -> stopped ? new double[0] : sampler.apply(number)))
                .toList();
        List<double[]> samples = new ArrayList<>();
        try {
            for (Future<double[]> sample : pending) {
                samples.add(sample.get());
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
        return samples;
    }
}
