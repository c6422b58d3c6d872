package org.sbop.runs.effort;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What has come from elsewhere and waits for the strategy. One that never asks loses the oldest. Thread-safe. */
public final class Arrivals<T> {
    private static final int MOST = 2000;

    private final Deque<T> waiting = new ArrayDeque<>();

    public synchronized void add(T found) {
        waiting.add(found);
        if (waiting.size() > MOST) {
            waiting.remove();
        }
    }

    public synchronized List<T> take() {
        List<T> all = List.copyOf(waiting);
        waiting.clear();
        return all;
    }
}
