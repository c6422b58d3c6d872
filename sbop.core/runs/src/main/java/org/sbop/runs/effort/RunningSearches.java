package org.sbop.runs.effort;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The searches that are under way, so that none outlives its service. Thread-safe. */
public final class RunningSearches {
    private final Set<SupervisedSearch<?>> jobs = new HashSet<>();
    private boolean closed;

    public synchronized void start(SupervisedSearch<?> job) {
        if (closed) {
            throw new IllegalStateException("The planner has been stopped.");
        }
        job.start(() -> forget(job));
        jobs.add(job);
    }

    private synchronized void forget(SupervisedSearch<?> job) {
        jobs.remove(job);
    }

    /** Cancels them and waits; each keeps its best. */
    public void close() {
        List<SupervisedSearch<?>> left;
        synchronized (this) {
            closed = true;
            left = List.copyOf(jobs);
        }
        left.forEach(SupervisedSearch::cancel);
        try {
            for (SupervisedSearch<?> job : left) {
                job.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
