package org.sbop.cli.session;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Pending;

/** Waits for an optimization, showing its progress and passing Ctrl-C on. */
public final class WatchedRun {
    private static final long MILLIS_PER_TICK = 100;
    private static final int TICKS_TO_OBEY_CANCEL = 100;

    private WatchedRun() {}

    public static <R> R watch(Supplier<Pending<R>> start, Session session) throws InterruptedException {
        ProgressLine progress = new ProgressLine(session.console());
        Runnable stopListening = session.services().listen(progress);
        try {
            return watch(start, progress, session);
        } finally {
            stopListening.run();
        }
    }

    /**
     * Starts the run and waits for its result.
     *
     * @param progress gets its events from the caller; without one, nothing is shown
     */
    public static <R> R watch(Supplier<Pending<R>> start, @Nullable ProgressLine progress, Session session)
            throws InterruptedException {
        try {
            session.interruption().finishOnSignal();
            return await(start.get(), progress, session.interruption());
        } finally {
            session.console().clearStatus();
        }
    }

    private static <R> R await(Pending<R> optimization, @Nullable ProgressLine progress, Interruption interruption)
            throws InterruptedException {
        FutureTask<R> end = new FutureTask<>(optimization::await);
        Thread waiter = new Thread(end, "sbop-await");
        waiter.setDaemon(true);
        waiter.start();
        long began = System.nanoTime();
        int ticksSinceSignal = 0;
        while (ticksSinceSignal < TICKS_TO_OBEY_CANCEL) {
            try {
                return end.get(MILLIS_PER_TICK, TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
            } catch (TimeoutException stillRunning) {
                if (progress != null) {
                    progress.show(optimization.id(), (System.nanoTime() - began) / 1e9);
                }
                if (interruption.signalled() && ticksSinceSignal++ == 0) {
                    optimization.cancel();
                }
            }
        }
        return optimization
                .best()
                .orElseThrow(() -> new NoScheduleException("Stopped before a workable plan was found."));
    }
}
