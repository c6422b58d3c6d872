package org.sbop.http.queue;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventHandler;
import org.sbop.api.plan.Levels;
import org.sbop.api.run.Topics;

/**
 * What Event Admin has said about each search. A search's first events can come before its id is known here, so the
 * latest searches are all kept, whoever started them.
 */
public final class EventTallies implements EventHandler {
    private static final int KEPT = 1024;

    /** @param improvements how often the best has been bettered */
    record Tally(
            @Nullable String strategy,
            @Nullable String objective,
            @Nullable Boolean maximized,
            int cycle,
            long evaluations,
            @Nullable BestValue best,
            int improvements) {
        static final Tally NONE = new Tally(null, null, null, 0, 0, null, 0);

        Tally after(Event event) {
            return new Tally(
                    event.getProperty(Topics.STRATEGY) instanceof String name ? name : strategy,
                    event.getProperty(Topics.OBJECTIVE) instanceof String name ? name : objective,
                    event.getProperty(Topics.MAXIMIZED) instanceof Boolean higher ? higher : maximized,
                    event.getProperty(Topics.CYCLE) instanceof Integer number ? Math.max(cycle, number) : cycle,
                    event.getProperty(Topics.EVALUATIONS) instanceof Long count
                            ? Math.max(evaluations, count)
                            : evaluations,
                    event.getProperty(Topics.VALUE) instanceof Double value
                            ? new BestValue(
                                    value, event.getProperty(Topics.LEVELS) instanceof Levels levels ? levels : null)
                            : best,
                    improvements + (event.getTopic().equals(Topics.IMPROVED) ? 1 : 0));
        }
    }

    private final Map<Object, Tally> byRun = new LinkedHashMap<>(KEPT, 1, true);

    @Override
    public synchronized void handleEvent(Event event) {
        Object run = event.getProperty(Topics.RUN_ID);
        byRun.put(run, byRun.getOrDefault(run, Tally.NONE).after(event));
        if (byRun.size() > KEPT) {
            byRun.remove(byRun.keySet().iterator().next());
        }
    }

    synchronized Tally of(String run) {
        return byRun.getOrDefault(run, Tally.NONE);
    }
}
