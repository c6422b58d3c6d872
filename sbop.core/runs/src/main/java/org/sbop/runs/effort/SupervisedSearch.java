package org.sbop.runs.effort;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Search;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Pending;
import org.sbop.api.run.Topics;

/**
 * One search from start to result. The strategy searches on one thread, while a second keeps the time, delivers the
 * events and writes the result, so that a strategy that hangs cannot hold the result back.
 */
public abstract class SupervisedSearch<R> implements Pending<R> {
    public static final double GRACE_SECONDS = 5;
    private static final double TICK_SECONDS = 0.05;

    private final SearchEffort run;
    private final Budget budget;
    private final Thread supervisor = new Thread(this::supervise);
    private final Thread searcher = new Thread(this::searchSafely);
    private volatile Runnable whenEnded = () -> {};
    private volatile boolean cancelled;
    private volatile @Nullable Throwable searchFailure;
    private volatile @Nullable Throwable failure;
    private volatile @Nullable R result;

    public SupervisedSearch(SearchEffort run) {
        this.run = run;
        budget = run.budget;
        supervisor.setName("sbop-run-" + run.id());
        searcher.setName("sbop-run-" + run.id() + "-search");
        supervisor.setDaemon(true);
        searcher.setDaemon(true);
    }

    public abstract void search();

    /** How long the strategy may take to notice that its budget is spent. */
    public abstract double graceSeconds();

    /** A result from the best so far, while the search goes on. */
    public abstract Optional<R> interim();

    /** Makes the result, given what made the search fail, if anything. */
    public abstract R finish(@Nullable Throwable thrown) throws Throwable;

    public abstract Search.Stop stopOf(R result);

    void start(Runnable whenEnded) {
        this.whenEnded = whenEnded;
        supervisor.start();
    }

    @Override
    public String id() {
        return run.id();
    }

    @Override
    public void cancel() {
        cancelled = true;
        budget.stop(Search.Stop.CANCELLED);
    }

    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public Optional<R> best() {
        R last = result;
        return last == null ? interim() : Optional.of(last);
    }

    @Override
    public R await() throws InterruptedException {
        join();
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
        return Objects.requireNonNull(result, "a listener may wait for a run only once it has ended");
    }

    void join() throws InterruptedException {
        if (!supervisor.equals(Thread.currentThread())) {
            supervisor.join();
        }
    }

    /** Runs the strategy's own code, and blames it for whatever is not a refusal. */
    public void blamingStrategy(Runnable work) {
        try {
            work.run();
        } catch (PluginException | BadInputException | NoScheduleException e) {
            throw e;
        } catch (Throwable e) {
            throw new PluginException("The strategy '" + run.terms.strategy() + "' failed: " + e, e);
        }
    }

    private void searchSafely() {
        try {
            search();
        } catch (Throwable e) {
            searchFailure = e;
        }
    }

    private void supervise() {
        Search.Stop stop = Search.Stop.FAILED;
        try {
            run.events.announce(
                    Topics.STARTED,
                    Map.of(
                            Topics.STRATEGY,
                            run.terms.strategy(),
                            Topics.OBJECTIVE,
                            run.objective(),
                            Topics.MAXIMIZED,
                            run.terms.maximized()));
            run.events.deliver();
            searcher.start();
            Throwable thrown;
            try {
                thrown = watch();
            } finally {
                budget.stop(budget.secondsLeft() == 0 ? Search.Stop.TIME : Search.Stop.FINISHED);
                run.close();
            }
            R finished = finish(thrown);
            stop = stopOf(finished);
            result = finished;
        } catch (Throwable e) {
            failure = e;
        }
        Map<String, Object> properties = run.state();
        properties.put(Topics.STOP, stop.name());
        run.events.announce(Topics.ENDED, properties);
        run.events.deliver();
        whenEnded.run();
    }

    /** Waits for the search to end, and gives what made it fail, if anything. */
    private @Nullable Throwable watch() throws InterruptedException {
        double overSince = Double.POSITIVE_INFINITY;
        while (searcher.isAlive()) {
            double wait = budget.over() ? TICK_SECONDS : Math.min(TICK_SECONDS, budget.secondsLeft());
            TimeUnit.MICROSECONDS.timedJoin(searcher, (long) (wait * 1e6));
            if (budget.secondsLeft() == 0) {
                budget.stop(Search.Stop.TIME);
            }
            run.events.deliver();
            if (budget.over()) {
                overSince = Math.min(overSince, budget.seconds());
                double grace = cancelled ? GRACE_SECONDS : graceSeconds();
                if (budget.seconds() - overSince > grace && searcher.isAlive()) {
                    searcher.interrupt();
                    run.note("The strategy '" + run.terms.strategy()
                            + "' did not stop when asked, so the run ended without it.");
                    return null;
                }
            }
        }
        return searchFailure;
    }
}
