package org.sbop.http.queue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sbop.api.result.Search;
import org.sbop.api.store.Standing;
import org.sbop.http.job.Budget;
import org.sbop.http.support.Json;

/** How far a run has come over all its attempts, and the part of its history that is not stored yet. Thread-safe. */
final class Journal {
    static final String SECONDS = "seconds";
    /** The history grows with the logarithm of the time: a cycle is kept when a hundredth more time has passed. */
    private static final double SPACING = 1.01;

    private final Standing before;
    private final boolean planStored;
    private final int cyclesBefore;
    private final Budget budget;
    private final Map<String, Object> details;
    private final List<Search.Cycle> unstored = new ArrayList<>();
    private final TreeMap<Long, Double> secondsByEvaluations = new TreeMap<>();
    private @Nullable BestValue earlier;
    private @Nullable BestValue best;
    private long evaluations;
    private double seconds;
    private int cycle;
    private int keptCycle;
    private double keptSeconds;

    Journal(Standing before, boolean planStored, Budget budget) {
        this.planStored = planStored;
        this.before = before;
        this.budget = budget;
        details = Json.stored(before.details());
        cyclesBefore = details.get("cycle") instanceof Integer number ? number : 0;
        cycle = cyclesBefore;
        keptCycle = cyclesBefore;
        earlier = before.value() == null ? null : BestValue.stored(before.value(), details.get("levels"));
        best = earlier;
        evaluations = before.evaluations();
        seconds = before.seconds();
        secondsByEvaluations.put(evaluations, seconds);
    }

    /** Release 1.0 stored a run's value without levels, but its plan has them once it is read. */
    synchronized void resumeFrom(Search stored) {
        if (earlier != null && earlier.levels() == null && stored.levels() != null) {
            earlier = BestValue.of(stored);
            best = earlier;
        }
    }

    Budget left() {
        return budget.less(before.seconds(), before.evaluations());
    }

    /** A search takes up a stored plan by its order of work, which need not give quite the same schedule. */
    synchronized boolean worseThanBefore(BestValue candidate) {
        return planStored
                && earlier != null
                && candidate.worseThan(earlier, Boolean.TRUE.equals(details.get("maximized")));
    }

    /** @param elapsed the seconds of this attempt */
    synchronized void advance(EventTallies.Tally tally, double elapsed) {
        seconds = before.seconds() + elapsed;
        evaluations = before.evaluations() + tally.evaluations();
        cycle = cyclesBefore + tally.cycle();
        if (tally.best() != null && !worseThanBefore(tally.best())) {
            best = tally.best();
        }
        details.putAll(Json.object(
                "strategy",
                tally.strategy(),
                "objective",
                tally.objective(),
                "maximized",
                tally.maximized(),
                "cycle",
                cycle,
                "progress",
                budget.share(seconds, evaluations)));
        if (cycle > keptCycle && seconds >= keptSeconds * SPACING && best != null) {
            unstored.add(new Search.Cycle(cycle, evaluations, best.value(), Map.of(SECONDS, seconds), best.levels()));
            secondsByEvaluations.putIfAbsent(evaluations, seconds);
            keptCycle = cycle;
            keptSeconds = seconds;
        }
    }

    /** Takes the search's own account, whose cycles have the strategy's measures but no times. */
    synchronized void conclude(Search search) {
        seconds = Math.max(keptSeconds, before.seconds() + search.seconds());
        evaluations = before.evaluations() + search.evaluations();
        best = kept(BestValue.of(search));
        secondsByEvaluations.putIfAbsent(evaluations, seconds);
        Map<Integer, Search.Cycle> byNumber = new TreeMap<>();
        unstored.forEach(each -> byNumber.put(each.number(), each));
        for (Search.Cycle own : search.cycles()) {
            long spent = before.evaluations() + own.evaluations();
            Map<String, Double> measures = new LinkedHashMap<>(own.measures());
            measures.put(SECONDS, secondsAt(spent));
            int number = cyclesBefore + own.number();
            BestValue then = kept(new BestValue(own.value(), own.levels()));
            byNumber.put(number, new Search.Cycle(number, spent, then.value(), measures, then.levels()));
            cycle = Math.max(cycle, number);
        }
        unstored.clear();
        unstored.addAll(byNumber.values());
        boolean cutShort = search.stop() == Search.Stop.CANCELLED || search.stop() == Search.Stop.FAILED;
        details.putAll(Json.object(
                "strategy",
                search.strategy(),
                "objective",
                search.objective(),
                "cycle",
                cycle,
                "progress",
                cutShort ? budget.share(seconds, evaluations) : 1.0,
                "stop",
                Json.key(search.stop())));
    }

    private BestValue kept(BestValue found) {
        return worseThanBefore(found) ? Objects.requireNonNull(earlier) : found;
    }

    private double secondsAt(long spent) {
        Map.Entry<Long, Double> low = secondsByEvaluations.floorEntry(spent);
        Map.Entry<Long, Double> high = secondsByEvaluations.ceilingEntry(spent);
        if (low == null || high == null) {
            return seconds;
        }
        long span = high.getKey() - low.getKey();
        return span == 0
                ? low.getValue()
                : low.getValue() + (high.getValue() - low.getValue()) * (spent - low.getKey()) / span;
    }

    synchronized Standing standing() {
        return standing(Map.of());
    }

    /** With the figures of a result that is about to be stored. */
    synchronized Standing standing(Map<String, Object> summary) {
        Map<String, Object> all = new LinkedHashMap<>(details);
        all.putAll(summary);
        all.compute("levels", (key, stale) -> best == null ? null : BestValue.json(best.levels()));
        return new Standing(best == null ? null : best.value(), evaluations, seconds, Json.text(all));
    }

    synchronized List<Search.Cycle> unstored() {
        return List.copyOf(unstored);
    }

    synchronized void stored(List<Search.Cycle> cycles, Map<String, Object> summary) {
        unstored.removeAll(cycles);
        details.putAll(summary);
    }

    synchronized Map<String, Object> progress(String run) {
        return Json.object(
                "id",
                run,
                "progress",
                budget.share(seconds, evaluations),
                SECONDS,
                seconds,
                "evaluations",
                evaluations,
                "cycle",
                cycle,
                "value",
                best == null ? null : best.value(),
                "levels",
                best == null ? null : BestValue.json(best.levels()),
                "strategy",
                details.get("strategy"),
                "objective",
                details.get("objective"),
                "maximized",
                details.get("maximized"));
    }
}
