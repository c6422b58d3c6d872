package org.sbop.cluster.member;

import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import org.sbop.cluster.wire.Message;

/** The sizes of a member's messages, without Hazelcast's own headers. Thread-safe. */
public final class Traffic {
    private final Map<String, LongSummaryStatistics> sizes = new TreeMap<>();

    synchronized void count(String direction, Message message, int bytes) {
        boolean laden = message instanceof Message.Finds finds
                && (finds.best() != null || !finds.points().isEmpty());
        String kind = message.getClass().getSimpleName() + (laden ? " with plans" : "");
        sizes.computeIfAbsent(direction + " " + kind, key -> new LongSummaryStatistics())
                .accept(bytes);
    }

    public synchronized List<String> lines() {
        return sizes.entrySet().stream()
                .map(kind -> String.format(
                        Locale.ROOT,
                        "Traffic: %s: %d, of %.0f bytes on average and %d at most.",
                        kind.getKey(),
                        kind.getValue().getCount(),
                        kind.getValue().getAverage(),
                        kind.getValue().getMax()))
                .toList();
    }
}
