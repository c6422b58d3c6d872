package org.sbop.http.queue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.sbop.api.result.Search;
import org.sbop.api.store.Store;
import org.sbop.http.job.Answer;
import org.sbop.http.job.Job;

/** Stores a search's best plan as it improves, in at most about a tenth of the time. Thread-safe. */
final class Checkpoints {
    private static final long LEAST_PAUSE = TimeUnit.SECONDS.toNanos(1);
    private static final int PAUSE_PER_EFFORT = 10;

    private final Store store;
    private final String run;
    private final Job.Started<?> search;
    private final Journal journal;
    private final EventTallies tallies;
    private int storedImprovements;

    /** A front changes without any event, so each checkpoint stores it again. */
    private boolean storedFront;

    private volatile long due = System.nanoTime();

    Checkpoints(Store store, String run, Job.Started<?> search, Journal journal, EventTallies tallies) {
        this.store = store;
        this.run = run;
        this.search = search;
        this.journal = journal;
        this.tallies = tallies;
    }

    boolean due() {
        return System.nanoTime() - due >= 0;
    }

    synchronized void saveIfBetter() {
        if (tally().improvements() != storedImprovements) {
            save();
        }
    }

    synchronized void save() {
        long began = System.nanoTime();
        try {
            EventTallies.Tally tally = tally();
            int improvements = tally.improvements();
            boolean worse = tally.best() != null && journal.worseThanBefore(tally.best());
            boolean changed = storedFront || improvements != storedImprovements;
            Optional<Answer> best = changed && !worse ? search.best() : Optional.empty();
            Map<String, Object> summary = best.map(Answer::summary).orElse(Map.of());
            List<Search.Cycle> cycles = journal.unstored();
            store.advance(
                    run,
                    journal.standing(summary),
                    cycles,
                    best.map(Answer::json).orElse(null));
            journal.stored(cycles, summary);
            storedImprovements = improvements;
            best.ifPresent(answer -> storedFront = answer.hasFront());
        } finally {
            long now = System.nanoTime();
            due = now + Math.max(LEAST_PAUSE, PAUSE_PER_EFFORT * (now - began));
        }
    }

    private EventTallies.Tally tally() {
        return tallies.of(search.pending().id());
    }
}
