package org.sbop.analysis.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fills roles with distinct units, by augmenting paths, overlooking obstacles up to a given one. */
final class Matching {
    private final List<List<Prospect>> prospects;
    private final Reason overlooked;
    private final Map<Unit, Prospect> taken = new LinkedHashMap<>();
    private final BitSet visited = new BitSet();

    /** The role that could not be filled, or -1. */
    final int unfilled;

    Matching(List<Role> roles, List<List<Prospect>> prospects, Reason overlooked) {
        this.prospects = prospects;
        this.overlooked = overlooked;
        unfilled = fill(roles);
    }

    private int fill(List<Role> roles) {
        for (int role = 0; role < roles.size(); role++) {
            for (int seat = 0; seat < roles.get(role).count(); seat++) {
                visited.clear();
                if (!augment(role)) {
                    return role;
                }
            }
        }
        return -1;
    }

    private boolean augment(int role) {
        visited.set(role);
        for (Prospect prospect : prospects.get(role)) {
            if (prospect.obstacle.compareTo(overlooked) <= 0 && taken.putIfAbsent(prospect.unit, prospect) == null) {
                return true;
            }
        }
        for (Prospect prospect : prospects.get(role)) {
            Prospect holder = prospect.obstacle.compareTo(overlooked) <= 0 ? taken.get(prospect.unit) : null;
            if (holder != null && !visited.get(holder.role) && augment(holder.role)) {
                taken.put(prospect.unit, prospect);
                return true;
            }
        }
        return false;
    }

    boolean complete() {
        return unfilled < 0;
    }

    List<Prospect> crew() {
        return List.copyOf(taken.values());
    }

    /** If it failed: the prospects of the roles that together have too few units. */
    List<Prospect> contested() {
        List<Prospect> contested = new ArrayList<>();
        visited.stream().forEach(role -> contested.addAll(prospects.get(role)));
        return contested;
    }
}
