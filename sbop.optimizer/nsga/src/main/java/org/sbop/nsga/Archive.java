package org.sbop.nsga;

import java.util.ArrayList;
import java.util.List;

/** The best solutions seen, of which none covers another. When it is full, the most crowded goes. Not thread-safe. */
public final class Archive<T> {
    private final int capacity;
    private List<Solution<T>> members = List.of();

    /** @param capacity at least the number of objectives, so that the best in each is never lost */
    public Archive(int capacity) {
        this.capacity = capacity;
    }

    /** Says whether the archive has changed. */
    public boolean addAll(List<Solution<T>> solutions) {
        List<Solution<T>> all = new ArrayList<>(members);
        for (Solution<T> solution : solutions) {
            if (all.stream().noneMatch(member -> member.covers(solution))) {
                all.removeIf(solution::covers);
                all.add(solution);
            }
        }
        all.sort(Solution.IN_ORDER);
        List<Solution<T>> before = members;
        members = List.copyOf(Fronts.thin(all, capacity));
        return !members.equals(before);
    }

    /** {@linkplain Solution#IN_ORDER In order}. Later additions do not change the list. */
    public List<Solution<T>> members() {
        return members;
    }
}
