package org.sbop.runs.effort;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Peers;
import org.sbop.api.result.Search;
import org.sbop.api.run.Effort;
import org.sbop.api.run.Topics;
import org.sbop.runs.text.Words;

/** What every run keeps, whatever it searches for: the budget, the bound, the cycles and the notes. */
public abstract class SearchEffort implements Effort {
    /** With this system property, at any value but {@code off}, a contradicted bound fails the run. */
    private static final String CHECK = "sbop.check";

    /**
     * What was asked for.
     *
     * @param provable false for a front, about which the bound of one objective proves nothing
     */
    public record Terms(
            String strategy,
            String objective,
            boolean maximized,
            boolean provable,
            Optional<Double> target,
            long seed,
            int threads,
            Map<String, String> parameters) {}

    public final Terms terms;
    public final Budget budget;
    public final RunEvents events;
    private final String id = UUID.randomUUID().toString();
    private final Workers workers;
    private final Set<String> notes = new LinkedHashSet<>();
    private final CycleLog cycles = new CycleLog();
    private final Bounds bounds;
    private int cycle;
    private boolean closed;
    private volatile Peers.@Nullable Sharing sharing;

    public SearchEffort(Terms terms, Budget budget, List<BiConsumer<String, Map<String, Object>>> listeners) {
        this.terms = terms;
        this.budget = budget;
        events = new RunEvents(id, listeners);
        workers = new Workers("sbop-run-" + id, terms.threads());
        bounds = new Bounds(terms.maximized());
    }

    /** The value of the best that can be worked. */
    public abstract Optional<Attained> attained();

    @Override
    public String id() {
        return id;
    }

    @Override
    public String objective() {
        return terms.objective();
    }

    @Override
    public long seed() {
        return terms.seed();
    }

    @Override
    public int threads() {
        return terms.threads();
    }

    @Override
    public Map<String, String> parameters() {
        return terms.parameters();
    }

    @Override
    public boolean reproducible() {
        return budget.counted();
    }

    @Override
    public boolean over() {
        return budget.over();
    }

    @Override
    public double progress() {
        return budget.progress();
    }

    @Override
    public long evaluationsLeft() {
        return budget.evaluationsLeft();
    }

    @Override
    public double secondsLeft() {
        return budget.secondsLeft();
    }

    @Override
    public void spend(long evaluations) {
        budget.spend(evaluations);
    }

    @Override
    public synchronized void bound(double value) {
        bounds.add(value);
        stopIfGoodEnough();
    }

    @Override
    public synchronized void endCycle(Map<String, Double> measures) {
        if (closed) {
            return;
        }
        cycle++;
        attained()
                .ifPresent(best -> cycles.add(
                        new Search.Cycle(cycle, budget.evaluations(), best.value(), measures, best.levels())));
        Map<String, Object> properties = state();
        properties.put(Topics.CYCLE, cycle);
        events.announce(Topics.CYCLE_ENDED, properties);
    }

    @Override
    public synchronized void note(String sentence) {
        notes.add(sentence);
    }

    @Override
    public void parallel(int count, IntConsumer work) {
        workers.forEach(count, work);
    }

    public boolean better(double value, double other) {
        return terms.maximized() ? value > other : value < other;
    }

    /** Announces a new best that can be worked, and ends the run if it is good enough. */
    public synchronized void improved(Map<String, Object> more) {
        Map<String, Object> properties = state();
        properties.putAll(more);
        events.announce(Topics.IMPROVED, properties);
        stopIfGoodEnough();
    }

    private void stopIfGoodEnough() {
        attained().ifPresent(best -> {
            if (terms.provable() && bounds.reaches(best, bounds.standing(best))) {
                budget.stop(Search.Stop.OPTIMAL);
            } else if (reachesTarget(best)) {
                budget.stop(Search.Stop.TARGET);
            }
        });
    }

    private boolean reachesTarget(Attained best) {
        return terms.target().filter(target -> bounds.reaches(best, target)).isPresent();
    }

    /** The properties that events share. */
    Map<String, Object> state() {
        Map<String, Object> properties = new HashMap<>();
        properties.put(Topics.EVALUATIONS, budget.evaluations());
        properties.put(Topics.PROGRESS, budget.progress());
        Optional<Attained> best = attained();
        best.ifPresent(found -> properties.put(Topics.VALUE, found.value()));
        best.map(Attained::levels).ifPresent(levels -> properties.put(Topics.LEVELS, levels));
        return properties;
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    /** How the search went, given what its best is really worth. It may add a note. */
    public synchronized Search summary(Attained best, boolean failed) {
        bounds.contradicted(best).ifPresent(dropped -> reportContradiction(dropped, best));
        double bound = bounds.standing(best);
        boolean optimal = bounds.reaches(best, bound);
        Search.Stop stop =
                failed ? Search.Stop.FAILED : optimal && terms.provable() ? Search.Stop.OPTIMAL : reasonFor(best);
        return new Search(
                        terms.strategy(),
                        terms.objective(),
                        seed(),
                        best.value(),
                        optimal ? best.value() : bound,
                        budget.evaluations(),
                        budget.seconds(),
                        stop,
                        cycles.cycles())
                .withLevels(best.levels());
    }

    private void reportContradiction(double bound, Attained best) {
        if (!System.getProperty(CHECK, "off").equals("off")) {
            throw new IllegalStateException("The bound " + bound + " on '" + terms.objective()
                    + "' is contradicted by the value " + best.value() + ".");
        }
        note("The result is better than a bound" + (best.levels() == null ? " of " + Words.amount(bound) : "")
                + " that had been reported as proven, so that bound was dropped. The fault is in the strategy '"
                + terms.strategy() + "', one that helped it, or the objective. The result itself is verified.");
    }

    /** A score that a strategy understated may have ended the run, but must not pass for a proof. */
    private Search.Stop reasonFor(Attained best) {
        Search.Stop reason = budget.reason();
        if (reason != Search.Stop.OPTIMAL && reason != Search.Stop.TARGET) {
            return reason;
        }
        return reachesTarget(best) ? Search.Stop.TARGET : Search.Stop.FINISHED;
    }

    public synchronized boolean closed() {
        return closed;
    }

    /** Lets other machines search too, unless that would cost the run its repeatability. */
    public void share(Supplier<Peers.Sharing> start) {
        if (reproducible()) {
            note(
                    "The search stayed on this machine, because a limit on evaluations promises the same result every time."
                            + " Limit only the time to search with the workers.");
            return;
        }
        try {
            Peers.Sharing started = start.get();
            sharing = started;
            if (closed()) {
                started.close();
            }
        } catch (RuntimeException e) {
            note("The search stayed on this machine, because it could not be shared: " + e);
        }
    }

    public void collectIfOver() {
        Peers.Sharing shared = sharing;
        if (shared != null && over()) {
            shared.collect();
        }
    }

    /** Takes the last offers from other machines and then no more, and ends the threads. */
    void close() {
        Peers.Sharing shared = sharing;
        if (shared != null) {
            shared.close();
        }
        synchronized (this) {
            closed = true;
        }
        workers.close();
    }
}
