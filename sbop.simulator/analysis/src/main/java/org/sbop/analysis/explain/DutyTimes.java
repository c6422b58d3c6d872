package org.sbop.analysis.explain;

import java.util.Arrays;
import java.util.List;
import org.sbop.api.model.Time;
import org.sbop.api.plan.UnitRoster;

/** A set of times, as sorted stretches that do not touch. */
final class DutyTimes {
    static final DutyTimes ALWAYS = new DutyTimes(new int[] {Integer.MIN_VALUE, Time.NONE});

    /** Starts at even positions and ends at odd ones. */
    private final int[] edges;

    private DutyTimes(int[] edges) {
        this.edges = edges;
    }

    /** A duty that reaches {@code until}, where the roster stops, is taken to go on. */
    static DutyTimes of(List<UnitRoster.Duty> duties, int until) {
        int[] edges = new int[2 * duties.size()];
        int size = 0;
        for (UnitRoster.Duty duty : duties) {
            if (size > 0 && edges[size - 1] == duty.start()) {
                size--;
            } else {
                edges[size++] = duty.start();
            }
            edges[size++] = duty.end() >= until ? Time.NONE : duty.end();
        }
        return new DutyTimes(Arrays.copyOf(edges, size));
    }

    boolean contains(int time) {
        return edgesUpTo(time) % 2 == 1;
    }

    /** The first start or end after a time, or {@link Time#NONE}. */
    int nextEdge(int time) {
        int next = edgesUpTo(time);
        return next < edges.length ? edges[next] : Time.NONE;
    }

    private int edgesUpTo(int time) {
        int found = Arrays.binarySearch(edges, time);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
