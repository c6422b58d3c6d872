package org.sbop.assembly;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All layouts seen that no other matches in both cost and shortage. Unlike an elite, it never drops one for room. */
final class Staircase {
    private final TreeMap<Long, Layout> byShortage = new TreeMap<>();
    private boolean changed;

    boolean add(Layout layout) {
        Map.Entry<Long, Layout> rival = byShortage.floorEntry(layout.shortage);
        if (rival != null && rival.getValue().cost <= layout.cost) {
            return false;
        }
        byShortage.tailMap(layout.shortage).values().removeIf(other -> other.cost >= layout.cost);
        byShortage.put(layout.shortage, layout);
        changed = true;
        return true;
    }

    /** The least shortage comes first. */
    List<Layout> layouts() {
        return List.copyOf(byShortage.values());
    }

    /** Whether it has changed since this was last asked. */
    boolean takeChange() {
        boolean was = changed;
        changed = false;
        return was;
    }
}
