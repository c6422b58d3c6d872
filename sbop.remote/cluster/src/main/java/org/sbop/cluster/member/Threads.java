package org.sbop.cluster.member;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The cluster's threads. An interrupted wait ends early, and leaves the thread interrupted. */
public final class Threads {
    private static final long MILLIS_TO_END = 10_000;

    private Threads() {}

    public static Thread daemon(String job, Runnable work) {
        Thread thread = new Thread(work, "sbop-cluster-" + job);
        thread.setDaemon(true);
        return thread;
    }

    public static void join(Thread thread) {
        try {
            thread.join(MILLIS_TO_END);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** False if the time ran out. */
    public static boolean await(CountDownLatch latch, double seconds) {
        try {
            return latch.await((long) (seconds * 1e6), TimeUnit.MICROSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    /** Waits on a monitor that the caller holds, until the condition holds or the time has passed. */
    public static void await(Object monitor, BooleanSupplier condition, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(monitor, deadline - System.nanoTime());
        }
    }

    /** The processor time of this thread; 0 where Java cannot tell. */
    public static double busySeconds() {
        java.lang.management.ThreadMXBean threads = java.lang.management.ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() / 1e9 : 0;
    }
}
