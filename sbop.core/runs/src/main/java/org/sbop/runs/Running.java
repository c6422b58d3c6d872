package org.sbop.runs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The searches that are under way, so that none outlives its service. Thread-safe. */
final class Running {
    private final Set<Supervised<?>> jobs = new HashSet<>();
    private boolean closed;

    synchronized void start(Supervised<?> job) {
        if (closed) {
            throw new IllegalStateException("The planner has been stopped.");
        }
        job.start(() -> forget(job));
        jobs.add(job);
    }

    private synchronized void forget(Supervised<?> job) {
        jobs.remove(job);
    }

    /** Cancels them and waits; each keeps its best. */
    void close() {
        List<Supervised<?>> left;
        synchronized (this) {
            closed = true;
            left = List.copyOf(jobs);
        }
        left.forEach(Supervised::cancel);
        try {
            for (Supervised<?> job : left) {
                job.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
