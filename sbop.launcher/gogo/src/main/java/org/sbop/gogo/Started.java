package org.sbop.gogo;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.event.Event;
import org.sbop.api.plan.Levels;
import org.sbop.api.run.Pending;
import org.sbop.api.run.Topics;

/** A run that was started from the shell, with the latest that its events said. Thread-safe. */
final class Started {
    /** What a finished run leaves. */
    record Ending(String summary, @Nullable Content json) {}

    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    interface Finish {
        Ending await() throws InterruptedException;
    }

    final String file;
    private final Pending<?> pending;
    private final Thread waiter;
    private volatile String progress = "starting";
    private volatile @Nullable Ending ending;

    Started(String file, Pending<?> pending, Finish finish) {
        this.file = file;
        this.pending = pending;
        waiter = new Thread(() -> ending = await(finish), "sbop-gogo-" + pending.id());
        waiter.setDaemon(true);
    }

    private static Ending await(Finish finish) {
        try {
            return finish.await();
        } catch (InterruptedException | RuntimeException e) {
            return new Ending("failed: " + Objects.requireNonNullElse(e.getMessage(), e.toString()), null);
        }
    }

    void begin() {
        waiter.start();
    }

    void hear(Event event) {
        if (pending.id().equals(event.getProperty(Topics.RUN_ID))
                && event.getProperty(Topics.VALUE) instanceof Double value
                && event.getProperty(Topics.PROGRESS) instanceof Double share) {
            Levels levels = event.getProperty(Topics.LEVELS) instanceof Levels parts ? parts : null;
            progress = String.format(Locale.ROOT, "running, %.0f%%, best %s", 100 * share, describe(value, levels));
        }
    }

    static String describe(double value, @Nullable Levels levels) {
        String amount = String.format(Locale.ROOT, "%,.2f", levels == null ? value : levels.objective());
        return levels == null || levels.hoursLate() == 0
                ? amount
                : String.format(Locale.ROOT, "%s and %,.2f h late", amount, Math.max(0.01, levels.hoursLate()));
    }

    String state() {
        Ending end = ending;
        return end == null ? progress : end.summary();
    }

    /** Waits up to so long for the end. */
    Optional<Ending> ending(long millis) throws InterruptedException {
        waiter.join(millis);
        return Optional.ofNullable(ending);
    }

    void cancel() {
        pending.cancel();
    }
}
