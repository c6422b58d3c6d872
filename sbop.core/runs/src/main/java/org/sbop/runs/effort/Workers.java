package org.sbop.runs.effort;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one run. The caller works too, so calls may nest and may come from several threads at once. */
public final class Workers implements AutoCloseable {
    private final int helpers;
    private final ExecutorService pool;
    private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();

    public Workers(String name, int threadCount) {
        helpers = threadCount - 1;
        pool = Executors.newFixedThreadPool(Math.max(1, helpers), work -> {
            Thread thread = new Thread(work, name + "-worker");
            thread.setDaemon(true);
            threads.add(thread);
            return thread;
        });
    }

    /** Calls {@code work} for 0 up to {@code count} and waits. After a failure the rest is skipped, and it is thrown. */
    public void forEach(int count, IntConsumer work) {
        if (helpers == 0 || count <= 1) {
            for (int index = 0; index < count; index++) {
                work.accept(index);
            }
            return;
        }
        Batch batch = new Batch(count, work);
        for (int helper = 0; helper < Math.min(helpers, count - 1); helper++) {
            pool.execute(batch);
        }
        batch.run();
        batch.finish();
    }

    @Override
    public void close() {
        pool.shutdownNow();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Batch implements Runnable {
        /** About as long as it takes to wake a thread, and the last items are mostly done by then. */
        private static final long SPIN_NANOS = 50_000;

        private final int count;
        private final IntConsumer work;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger open;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private final Thread caller = Thread.currentThread();

        Batch(int count, IntConsumer work) {
            this.count = count;
            this.work = work;
            open = new AtomicInteger(count);
        }

        @Override
        public void run() {
            int done = 0;
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        work.accept(index);
                    }
                } catch (Throwable e) {
                    failure.compareAndSet(null, e);
                }
                done++;
            }
            if (done > 0 && open.addAndGet(-done) == 0 && !caller.equals(Thread.currentThread())) {
                LockSupport.unpark(caller);
            }
        }

        void finish() {
            long spinUntil = System.nanoTime() + SPIN_NANOS;
            boolean interrupted = false;
            while (open.get() > 0) {
                if (System.nanoTime() - spinUntil < 0) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.park(this);
                    interrupted |= Thread.interrupted();
                }
            }
            if (interrupted) {
                caller.interrupt();
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown != null) {
                throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
            }
        }
    }
}
