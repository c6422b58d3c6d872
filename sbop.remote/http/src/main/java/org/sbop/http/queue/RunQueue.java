package org.sbop.http.queue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoreException;
import org.sbop.api.store.StoredRun;
import org.sbop.api.store.StoredScenario;
import org.sbop.http.job.Jobs;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Problem;

/** Starts stored runs in their order, a few at a time. Simulations have places of their own. Thread-safe. */
public final class RunQueue implements AutoCloseable {
    private static final Duration TIME_TO_END = Duration.ofSeconds(15);
    private static final Set<StoredRun.State> UNFINISHED = Set.of(StoredRun.State.QUEUED, StoredRun.State.RUNNING);

    private final Execution.Context context;
    private final Store store;
    private final Limits limits;
    /** Held while the store is written; the queue's own lock never is, so that asking for a state stays quick. */
    private final Object admission = new Object();

    private final Map<String, StoredRun> waiting = new LinkedHashMap<>();
    private final Map<String, Execution> going = new HashMap<>();
    private boolean closed;

    public RunQueue(Execution.Context context, Limits limits) {
        this.context = context;
        this.limits = limits;
        store = context.platform().store();
    }

    public void recover() {
        List<StoredRun> runs = new ArrayList<>(
                store.runs(null, UNFINISHED, 0, Integer.MAX_VALUE).items());
        Collections.reverse(runs);
        synchronized (this) {
            runs.forEach(run -> waiting.put(run.id(), run));
            dispatch();
        }
    }

    public synchronized void requireRoom() {
        if (closed) {
            throw new Problem(Problem.Type.UNAVAILABLE, "The server is stopping.");
        } else if (waiting.size() >= limits.max_queue()) {
            throw new Problem(
                    Problem.Type.QUEUE_FULL,
                    waiting.size()
                            + " runs are waiting, which is the limit. Try later, cancel one, or raise max.queue in the server's settings.");
        }
    }

    /** Returns the run's JSON, once it is stored. */
    public Map<String, Object> submit(Jobs.Submission submission) {
        StoredScenario scenario = submission.scenario();
        synchronized (admission) {
            requireRoom();
            StoredRun run = store.addRun(
                            scenario.id(),
                            scenario.version(),
                            submission.action(),
                            submission.ticket(),
                            submission.results())
                    .orElseThrow(() -> Problem.missing("scenario", scenario.id()));
            synchronized (this) {
                waiting.put(run.id(), run);
                Map<String, Object> json = json(run);
                context.events().publish("run", run.id(), json);
                dispatch();
                return json;
            }
        }
    }

    private synchronized void dispatch() {
        for (StoredRun run : List.copyOf(waiting.values())) {
            int places = run.action() == StoredRun.Action.SIMULATE ? limits.max_simulations() : limits.max_runs();
            if (!closed
                    && going.values().stream()
                                    .filter(other -> other.action() == run.action())
                                    .count()
                            < places) {
                Execution execution = new Execution(context, run, this::announce);
                waiting.remove(run.id());
                going.put(run.id(), execution);
                Thread thread = new Thread(() -> execute(run.id(), execution), "sbop-queue-" + run.id());
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    private void execute(String id, Execution execution) {
        try {
            execution.execute();
        } finally {
            synchronized (this) {
                going.remove(id);
                dispatch();
            }
        }
    }

    private void announce(StoredRun run) {
        if (run.state().ended()) {
            context.metrics().ended(run);
        }
        context.events().publish("run", run.id(), json(run));
    }

    public StoredRun find(String id) {
        return store.run(id).orElseThrow(() -> Problem.missing("run", id));
    }

    /** The end is stored when this returns, also where the search does not obey. */
    public StoredRun cancel(String id) throws InterruptedException {
        Standing standing = find(id).standing();
        Execution execution;
        StoredRun removed;
        synchronized (this) {
            execution = going.get(id);
            removed = waiting.remove(id);
        }
        if (execution != null) {
            execution.cancel();
            if (!execution.await(TIME_TO_END)) {
                execution.flush();
            }
        }
        try {
            store.end(
                            id,
                            execution != null
                                    ? execution.ending(StoredRun.State.CANCELLED)
                                    : Ending.of(StoredRun.State.CANCELLED, standing))
                    .ifPresent(this::announce);
        } catch (StoreException e) {
            if (removed != null) {
                requeue(removed);
            }
            throw e;
        }
        return find(id);
    }

    private synchronized void requeue(StoredRun run) {
        waiting.put(run.id(), run);
        dispatch();
    }

    /** A run's best result. It is stored before it is handed out, so that no crash can take it back. */
    public byte[] result(String id) {
        execution(id).ifPresent(Execution::flush);
        return store.result(id)
                .orElseThrow(() -> new Problem(
                        Problem.Type.NO_RESULT,
                        switch (find(id).state()) {
                            case QUEUED, RUNNING -> "The run has no workable plan yet. Ask again later.";
                            case CANCELLED -> "The run was cancelled before it had a workable plan.";
                            default -> "The run ended without a workable plan.";
                        }));
    }

    public void deleteRun(String id) {
        if (!find(id).state().ended()) {
            throw new Problem(Problem.Type.CONFLICT, "The run has not ended. Cancel it first.");
        } else if (store.deleteRun(id)) {
            context.events().publish("run-deleted", id, Map.of("id", id));
        }
    }

    public void deleteScenario(String id) {
        synchronized (admission) {
            if (store.runs(id, UNFINISHED, 0, 1).total() > 0) {
                throw new Problem(Problem.Type.CONFLICT, "A run of this scenario has not ended. Cancel it first.");
            } else if (!store.deleteScenario(id)) {
                throw Problem.missing("scenario", id);
            }
        }
        context.events().publish("scenario-deleted", null, Map.of("id", id));
    }

    private synchronized Optional<Execution> execution(String id) {
        return Optional.ofNullable(going.get(id));
    }

    private synchronized @Nullable Integer position(StoredRun run) {
        int index = waiting.values().stream()
                .filter(other -> other.action() == run.action())
                .map(StoredRun::id)
                .toList()
                .indexOf(run.id());
        return index < 0 ? null : index + 1;
    }

    public Map<String, Object> json(StoredRun run) {
        if (run.state().ended()) {
            return RunJson.of(run, run.standing(), null);
        }
        return RunJson.of(run, execution(run.id()).map(Execution::standing).orElse(run.standing()), position(run));
    }

    /** Suspends the runs that are going. */
    @Override
    public void close() {
        List<Execution> executions;
        synchronized (this) {
            closed = true;
            executions = List.copyOf(going.values());
        }
        executions.forEach(Execution::suspend);
        try {
            for (Execution execution : executions) {
                execution.await(TIME_TO_END);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
