package org.sbop.engine.crew;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.engine.support.Bits;

/**
 * Picks a crew from a set of units: a bipartite matching of units to needs that takes the units in order of preference.
 * It fails only if the set holds no crew.
 */
public final class CrewMatcher {
    /** The crew: each member's unit, and the source through which it fills a need. */
    public int[] units = new int[8];

    public Source[] roles = new Source[8];
    public int size;

    private int[] filled = new int[8];
    private boolean[] visited = new boolean[8];

    /**
     * Picks the crew, if there is one.
     *
     * @param pace the position in the demand's paces of the slowest that will do
     * @param first units to take before all others, if any
     */
    public boolean pick(Demand demand, Source[] ranked, long[] available, int pace, long @Nullable [] first) {
        if (units.length < demand.total) {
            units = new int[demand.total];
            roles = new Source[demand.total];
            filled = new int[demand.total];
            visited = new boolean[demand.total];
        }
        size = 0;
        for (int need = 0; need < demand.counts.length; need++) {
            filled[need] = 0;
        }
        return demand.total == 0
                || (first != null && fill(demand, ranked, first, pace))
                || fill(demand, ranked, available, pace);
    }

    private boolean fill(Demand demand, Source[] ranked, long[] available, int pace) {
        if (demand.counts.length == 1 || pace == 0) {
            return sweep(demand, ranked, 0, ranked.length, available, pace, pace);
        }
        // Nobody is moved to a skill that they are slower at, and no subcontractor is called, before it is needed.
        int internal = 0;
        while (internal < ranked.length && !ranked[internal].subcontractor()) {
            internal++;
        }
        return sweep(demand, ranked, 0, internal, available, pace, 0)
                || sweep(demand, ranked, 0, internal, available, pace, pace)
                || sweep(demand, ranked, internal, ranked.length, available, pace, pace);
    }

    private boolean sweep(Demand demand, Source[] ranked, int from, int to, long[] available, int pace, int movePace) {
        double slowest = demand.paces[pace];
        for (int i = from; i < to; i++) {
            Source source = ranked[i];
            if (source.level() < slowest) {
                continue;
            }
            int end = source.to();
            for (int unit = Bits.next(available, source.from(), end);
                    unit < end;
                    unit = Bits.next(available, unit + 1, end)) {
                if (contains(unit)) {
                    continue;
                }
                if (filled[source.need()] == demand.counts[source.need()]) {
                    Arrays.fill(visited, 0, demand.counts.length, false);
                    if (!makeRoom(demand, source.need(), demand.masks[movePace])) {
                        break;
                    }
                }
                filled[source.need()]++;
                units[size] = unit;
                roles[size++] = source;
                if (size == demand.total) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Follows an augmenting path: moves one member out of a full need. */
    private boolean makeRoom(Demand demand, int full, long[] masks) {
        visited[full] = true;
        for (int member = 0; member < size; member++) {
            for (int need = 0; roles[member].need() == full && need < demand.counts.length; need++) {
                if (!visited[need]
                        && Bits.has(masks, need * demand.words, units[member])
                        && (filled[need] < demand.counts[need] || makeRoom(demand, need, masks))) {
                    roles[member] = Objects.requireNonNull(demand.source(need, units[member]));
                    filled[full]--;
                    filled[need]++;
                    return true;
                }
            }
        }
        return false;
    }

    boolean contains(int unit) {
        for (int member = 0; member < size; member++) {
            if (units[member] == unit) {
                return true;
            }
        }
        return false;
    }

    /** The lowest level among the skills that the crew fills. */
    double pace() {
        double pace = 1;
        for (int member = 0; member < size; member++) {
            pace = roles[member].level() < pace ? roles[member].level() : pace;
        }
        return pace;
    }

    boolean hasSubcontractor() {
        for (int member = 0; member < size; member++) {
            if (roles[member].subcontractor()) {
                return true;
            }
        }
        return false;
    }
}
