package org.sbop.runs.effort;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.sbop.api.run.Topics;

/**
 * A run's events. Any thread may announce one, but a single thread delivers them, because Event Admin keeps the order
 * only among the events of one thread.
 */
public final class RunEvents {
    private final String runId;
    private final List<BiConsumer<String, Map<String, Object>>> listeners;
    private Map<String, Map<String, Object>> waiting = new LinkedHashMap<>();

    RunEvents(String runId, List<BiConsumer<String, Map<String, Object>>> listeners) {
        this.runId = runId;
        this.listeners = listeners;
    }

    /** It takes the place of an event of the same topic that still waits, so the latest is never lost. */
    synchronized void announce(String topic, Map<String, Object> properties) {
        waiting.remove(topic);
        waiting.put(topic, properties);
    }

    void deliver() {
        Map<String, Map<String, Object>> due;
        synchronized (this) {
            due = waiting;
            waiting = new LinkedHashMap<>();
        }
        due.forEach(this::send);
    }

    /** Tells the listeners now, on this thread. */
    public void send(String topic, Map<String, Object> properties) {
        Map<String, Object> all = new HashMap<>(properties);
        all.put(Topics.RUN_ID, runId);
        listeners.forEach(listener -> tell(listener, topic, Map.copyOf(all)));
    }

    private static void tell(
            BiConsumer<String, Map<String, Object>> listener, String topic, Map<String, Object> properties) {
        try {
            listener.accept(topic, properties);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            System.getLogger(RunEvents.class.getName())
                    .log(System.Logger.Level.WARNING, "A listener failed on " + topic, e);
        }
    }
}
