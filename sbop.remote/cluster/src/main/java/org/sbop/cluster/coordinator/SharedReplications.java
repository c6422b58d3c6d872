package org.sbop.cluster.coordinator;

import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.cluster.exchange.Participation;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.member.Threads;
import org.sbop.cluster.wire.Message;

/**
 * Replications on the coordinator and its workers. Each depends only on the seed and its number, so it does not matter
 * who makes it. One of each batch that a worker delivers is made again here, and must be the same to the last bit.
 */
public final class SharedReplications implements SharedJob {
    private static final String JOB = "replications";
    private static final int FIRST_BATCH = 8;
    private static final int LARGEST_BATCH = 512;
    /** So a worker has the next at hand when it delivers one. */
    private static final int BATCHES_AHEAD = 2;

    private record Delivery(Peer worker, ReplicationBatches.Range range, List<double[]> samples) {}

    private static final class Account {
        final Set<ReplicationBatches.Range> batches = new HashSet<>();
        int nextSize = FIRST_BATCH;
        boolean left;

        @Nullable
        String exclusion;
    }

    private final JobContext assignment;
    private final long seed;
    private final IntFunction<double[]> sampler;
    private final ReplicationBatches book;
    private final Map<Peer, Account> accounts = new LinkedHashMap<>();
    private final Deque<Delivery> unchecked = new ArrayDeque<>();
    /** A worker must not be able to tell which will be checked. */
    private final SecureRandom random = new SecureRandom();

    private @Nullable Throwable failure;
    private boolean over;
    /** Once a thread has found nothing to do and gone, no message may free numbers again. */
    private boolean drained;

    public SharedReplications(JobContext assignment, int count, long seed, IntFunction<double[]> sampler) {
        this.assignment = assignment;
        this.seed = seed;
        this.sampler = sampler;
        book = new ReplicationBatches(count);
    }

    public List<double[]> run(int threads, Consumer<String> notes) {
        List<Thread> helpers = Stream.generate(() -> Threads.daemon(JOB, this::work))
                .limit(threads)
                .toList();
        helpers.forEach(Thread::start);
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The replications were interrupted.");
        } finally {
            end();
        }
        return result(notes);
    }

    private synchronized void end() {
        over = true;
        assignment.end().run();
        accounts.keySet().forEach(worker -> worker.send(new Message.Stop(assignment.id())));
    }

    private synchronized List<double[]> result(Consumer<String> notes) {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        List<Participation> workers = new ArrayList<>();
        accounts.forEach((worker, account) -> workers.add(
                new Participation(worker.name(), book.madeBy(worker), "", account.left, account.exclusion)));
        Participation.notes(JOB, "replication", book.madeBy(null), workers).forEach(notes);
        return book.samples();
    }

    private void work() {
        for (Runnable step = nextStep(); step != null; step = nextStep()) {
            step.run();
        }
    }

    private synchronized @Nullable Runnable nextStep() {
        if (over) {
            return null;
        }
        Delivery delivery = unchecked.poll();
        if (delivery != null) {
            return () -> check(delivery);
        }
        OptionalInt number = book.take();
        if (number.isPresent()) {
            return () -> make(number.getAsInt());
        }
        drained = true;
        return null;
    }

    private void make(int number) {
        try {
            double[] sample = sampler.apply(number);
            synchronized (this) {
                book.store(null, number, sample);
            }
        } catch (RuntimeException | Error e) {
            synchronized (this) {
                failure = book.fail(number) ? e : failure;
            }
        }
    }

    private void check(Delivery delivery) {
        int index = random.nextInt(delivery.samples().size());
        int number = delivery.range().from() + index;
        boolean sound = isSound(delivery.samples(), index, number);
        synchronized (this) {
            if (sound) {
                delivery.range()
                        .numbers()
                        .forEach(each -> book.store(
                                delivery.worker(),
                                each,
                                delivery.samples().get(each - delivery.range().from())));
            } else {
                distrust(
                        delivery.worker(),
                        "Its replications fail the check against replication " + (number + 1)
                                + " as made here, so all of them were made again.");
            }
        }
    }

    private boolean isSound(List<double[]> samples, int index, int number) {
        try {
            double[] own = sampler.apply(number);
            return Arrays.equals(own, samples.get(index))
                    && samples.stream()
                            .allMatch(sample -> sample.length == own.length
                                    && Arrays.stream(sample).allMatch(Double::isFinite));
        } catch (RuntimeException | Error e) {
            // It fails again when it is made here, and is then reported in its turn.
            return false;
        }
    }

    @Override
    public synchronized void enlist(Peer worker) {
        if (!drained && !over && !accounts.containsKey(worker)) {
            Account account = new Account();
            accounts.put(worker, account);
            worker.send(assignment.start(seed, 0));
            supply(worker, account);
        }
    }

    /** Batches grow while much is left, since only one of each is made twice. */
    private void supply(Peer worker, Account account) {
        while (account.batches.size() < BATCHES_AHEAD) {
            int fair = book.free() / (2 * BATCHES_AHEAD * (accounts.size() + 1));
            ReplicationBatches.Range batch = book.lend(worker, Math.max(FIRST_BATCH, Math.min(account.nextSize, fair)));
            if (batch.count() == 0) {
                return;
            }
            account.batches.add(batch);
            account.nextSize = Math.min(LARGEST_BATCH, 2 * account.nextSize);
            worker.send(new Message.Batch(assignment.id(), batch.from(), batch.count()));
        }
    }

    @Override
    public synchronized void received(Peer worker, Message.OfJob message) {
        Account account = accounts.get(worker);
        if (account == null || account.exclusion != null || drained) {
            return;
        }
        if (message instanceof Message.Refusal refusal) {
            account.exclusion = assignment.refused(worker, JOB, refusal);
            book.release(worker, false);
        } else if (message instanceof Message.Samples samples && account.batches.remove(range(samples))) {
            unchecked.add(new Delivery(worker, range(samples), samples.samples()));
            supply(worker, account);
        } else {
            throw new IllegalArgumentException("It is not what was asked for.");
        }
    }

    private static ReplicationBatches.Range range(Message.Samples samples) {
        return new ReplicationBatches.Range(samples.from(), samples.samples().size());
    }

    @Override
    public synchronized void left(Peer worker) {
        Account account = accounts.get(worker);
        if (account != null && !drained) {
            account.left = true;
            book.release(worker, false);
        }
    }

    @Override
    public synchronized void exclude(Peer worker, String reason) {
        if (!drained) {
            distrust(worker, reason);
        }
    }

    private void distrust(Peer worker, String reason) {
        Account account = accounts.computeIfAbsent(worker, key -> new Account());
        book.release(worker, true);
        if (account.exclusion == null) {
            account.exclusion = reason;
            assignment.dismiss(worker, JOB, reason);
        }
    }
}
