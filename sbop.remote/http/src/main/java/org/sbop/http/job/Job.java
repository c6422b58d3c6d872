package org.sbop.http.job;

import java.util.Optional;
import java.util.function.Function;
import org.sbop.api.run.Pending;
import org.sbop.api.store.StoredRun;

/** A scenario with a request: all that differs between the runs of halls and of studies. */
public interface Job {
    /** A search that has been started. */
    record Started<R>(Pending<R> pending, Function<R, Answer> wrap) {
        public Optional<Answer> best() {
            return pending.best().map(wrap);
        }

        public Answer await() throws InterruptedException {
            return wrap.apply(pending.await());
        }
    }

    /** Refuses what can be seen to be wrong without running it. */
    void check(StoredRun.Action action);

    Answer simulate() throws InterruptedException;

    /** Starts a search; {@code best} is the stored result of an interrupted attempt. */
    Started<?> optimize(Budget budget, Optional<byte[]> best);

    /** A stored result of this job. */
    Answer read(byte[] json);
}
