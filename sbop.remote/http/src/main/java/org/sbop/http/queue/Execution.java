package org.sbop.http.queue;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbop.api.result.Search;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;
import org.sbop.http.job.Answer;
import org.sbop.http.job.Job;
import org.sbop.http.job.Jobs;
import org.sbop.http.job.StoredRequest;
import org.sbop.http.protocol.Events;
import org.sbop.http.support.Json;
import org.sbop.http.support.Platform;
import org.sbop.http.support.Problem;

/** One attempt at a run. Its thread talks to the store, and so is never interrupted; a second thread does the work. */
public final class Execution {
    private static final long MILLIS_PER_TICK = 200;
    private static final long MILLIS_BETWEEN_TRIES = 1000;
    private static final int TRIES_WITH_THE_RESULT = 3;

    public record Context(Platform platform, Jobs jobs, EventTallies tallies, Events events, Metrics metrics) {}

    private final Context context;
    private final Store store;
    private final StoredRun run;
    private final Journal journal;
    private final Consumer<StoredRun> changed;
    private final CountDownLatch suspended = new CountDownLatch(1);
    private final CountDownLatch over = new CountDownLatch(1);
    private volatile @Nullable Checkpoints checkpoints;
    private volatile boolean cancelled;
    private volatile boolean warned;

    /** @param changed hears of the run's start and end, once they are stored */
    Execution(Context context, StoredRun run, Consumer<StoredRun> changed) {
        this.context = context;
        this.run = run;
        this.changed = changed;
        store = context.platform().store();
        journal = new Journal(
                run.standing(), run.hasResult(), StoredRequest.of(run).options().budget());
    }

    StoredRun.Action action() {
        return run.action();
    }

    Standing standing() {
        return journal.standing();
    }

    void cancel() {
        cancelled = true;
    }

    /** Stores the best plan and stops, leaving the run to the next start. */
    void suspend() {
        suspended.countDown();
    }

    boolean await(Duration limit) throws InterruptedException {
        return over.await(limit.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Stores the best plan now, if it is better than the stored one. */
    void flush() {
        Checkpoints current = checkpoints;
        if (current != null) {
            tolerate(current::saveIfBetter);
        }
    }

    void execute() {
        try {
            Optional<StoredRun> started = persistently(() -> store.start(run.id()));
            if (started.isPresent()) {
                changed.accept(started.get());
                attempt().ifPresent(this::end);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            over.countDown();
        }
    }

    /** Nothing if the run was suspended. */
    private Optional<Ending> attempt() throws InterruptedException {
        try {
            Job job = context.jobs().of(run);
            Optional<Answer> answer = run.action() == StoredRun.Action.SIMULATE ? simulate(job) : optimize(job);
            return answer.map(found -> ending(found, job))
                    .or(() -> cancelled ? Optional.of(ending(StoredRun.State.CANCELLED)) : Optional.empty());
        } catch (ExecutionException e) {
            return unlessSuspended(Objects.requireNonNullElse(e.getCause(), e));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return unlessSuspended(e);
        }
    }

    /** What fails while the server stops gets another attempt after the next start. */
    private Optional<Ending> unlessSuspended(Throwable cause) {
        return suspended.getCount() == 0 && !cancelled ? Optional.empty() : Optional.of(failure(cause));
    }

    private Optional<Answer> simulate(Job job) throws InterruptedException, ExecutionException {
        FutureTask<Answer> work = inBackground(job::simulate);
        while (!cancelled && suspended.getCount() > 0) {
            Optional<Answer> answer = tick(work);
            if (answer.isPresent()) {
                return answer;
            }
        }
        work.cancel(true);
        return Optional.empty();
    }

    private Optional<Answer> optimize(Job job) throws InterruptedException, ExecutionException {
        long began = System.nanoTime();
        Optional<byte[]> stored = run.hasResult() ? store.result(run.id()) : Optional.empty();
        stored.map(job::read).flatMap(Answer::search).ifPresent(journal::resumeFrom);
        Job.Started<?> search = job.optimize(journal.left(), stored);
        Checkpoints saver = new Checkpoints(store, run.id(), search, journal, context.tallies());
        checkpoints = saver;
        try {
            FutureTask<Answer> work = inBackground(search::await);
            while (true) {
                Optional<Answer> answer = tick(work);
                journal.advance(context.tallies().of(search.pending().id()), (System.nanoTime() - began) / 1e9);
                if (answer.isPresent()) {
                    return answer;
                }
                context.events().publish("progress", run.id(), journal.progress(run.id()));
                if (cancelled) {
                    search.pending().cancel();
                }
                if (suspended.getCount() == 0) {
                    tolerate(saver::save);
                    return Optional.empty();
                } else if (saver.due()) {
                    tolerate(saver::save);
                }
            }
        } finally {
            search.pending().cancel();
        }
    }

    private FutureTask<Answer> inBackground(Callable<Answer> work) {
        FutureTask<Answer> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "sbop-work-" + run.id());
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static Optional<Answer> tick(FutureTask<Answer> work) throws InterruptedException, ExecutionException {
        try {
            return Optional.of(work.get(MILLIS_PER_TICK, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillWorking) {
            return Optional.empty();
        }
    }

    private Ending ending(Answer found, Job job) {
        found.search().ifPresent(journal::conclude);
        Answer answer = run.hasResult() ? afterRestart(found, job) : found;
        Search.Stop stop = found.search().map(Search::stop).orElse(Search.Stop.FINISHED);
        StoredRun.State state = switch (stop) {
            case CANCELLED -> StoredRun.State.CANCELLED;
            case FAILED -> StoredRun.State.FAILED;
            default -> StoredRun.State.DONE;
        };
        Ending ending = Ending.of(state, journal.standing(answer.summary())).withCycles(journal.unstored());
        if (state == StoredRun.State.FAILED) {
            ending = withProblem(
                    ending,
                    new Problem(
                            Problem.Type.PLUGIN_FAILED,
                            "The search failed. The result is the best plan found until then, and its notes name the cause."));
        }
        return answer.addTo(ending, answer.json());
    }

    private Answer afterRestart(Answer found, Job job) {
        String note = "The server was restarted during this run, which went on from its best stored plan.";
        if (found.search().map(BestValue::of).filter(journal::worseThanBefore).isPresent()) {
            return job.read(store.result(run.id()).orElseThrow()).withNote(note + " It found no better one.");
        }
        return found.withNote(note + " The search's figures are those since the last restart.");
    }

    Ending ending(StoredRun.State state) {
        return Ending.of(state, journal.standing()).withCycles(journal.unstored());
    }

    private Ending failure(Throwable cause) {
        if (cancelled) {
            return ending(StoredRun.State.CANCELLED);
        }
        Problem problem = Problem.of(cause);
        if (problem.type() == Problem.Type.INTERNAL) {
            warn(cause);
        }
        return withProblem(ending(StoredRun.State.FAILED), problem);
    }

    private static Ending withProblem(Ending ending, Problem problem) {
        return ending.withError(Json.text(problem.json()));
    }

    /** A full disk is waited out. A result that the store refuses for another reason must not block the queue. */
    private void end(Ending ending) {
        int[] refusals = {0};
        persistently(() -> {
                    try {
                        return store.end(run.id(), ending);
                    } catch (RuntimeException | OutOfMemoryError e) {
                        if (Problem.of(e).type() == Problem.Type.STORAGE || ++refusals[0] < TRIES_WITH_THE_RESULT) {
                            throw e;
                        }
                        return store.end(run.id(), withProblem(ending(StoredRun.State.FAILED), Problem.of(e)));
                    }
                })
                .ifPresent(changed);
    }

    /** Tries until it works, or the server stops. */
    private Optional<StoredRun> persistently(Supplier<Optional<StoredRun>> write) {
        try {
            do {
                try {
                    return write.get();
                } catch (RuntimeException | OutOfMemoryError e) {
                    warn(e);
                }
            } while (!suspended.await(MILLIS_BETWEEN_TRIES, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** The search goes on without a checkpoint; the next may work. */
    private void tolerate(Runnable checkpoint) {
        try {
            checkpoint.run();
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            warn(e);
        }
    }

    private void warn(Throwable trouble) {
        if (!warned) {
            warned = true;
            context.platform()
                    .warnings()
                    .accept("Run " + run.id() + ": " + Problem.of(trouble).getMessage());
        }
    }
}
