package org.sbop.robotic.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.robotic.line.Break;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.IntArrayKey;

/**
 * Decides which tools are changed in each real break: those that would not last until the next. Where a break has no
 * time for all that fall due in it, it looks ahead and changes some earlier. For one use.
 */
final class ChangePlanner {
    /**
     * A tool that wears, in seconds of the line's work.
     *
     * @param left when the plan begins
     */
    record Tool(Station station, double life, double left) {}

    private static final int LOOKAHEAD = 24;

    /** How many of the most urgent tools may be changed early in a break. */
    private static final int CANDIDATES = 5;

    private static final int STEPS_PER_BREAK = 3000;

    private final List<Break> breaks;
    private final List<Tool> tools;

    /** By break, the working seconds from the plan's start to its own. */
    private final long[] worked;

    /** By break and each tool's last change, the break in which a tool is first left to run out. */
    private final Map<IntArrayKey, Integer> deadEnds = new HashMap<>();

    private int steps;

    ChangePlanner(List<Break> breaks, List<Tool> tools) {
        this.breaks = breaks;
        this.tools = tools;
        worked = breaks.stream().mapToLong(Break::workBefore).toArray();
        Arrays.parallelPrefix(worked, Long::sum);
    }

    /** By break, the positions of the tools to change. */
    List<BitSet> plan() {
        boolean tight = breaks.stream().anyMatch(pause -> pause.slots() < tools.size());
        List<BitSet> plan = new ArrayList<>();
        int[] changedIn = new int[tools.size()];
        Arrays.fill(changedIn, -1);
        for (int q = 0; q < breaks.size(); q++) {
            int horizon = tight ? Math.min(breaks.size(), q + LOOKAHEAD) : q + 1;
            BitSet chosen = new BitSet();
            int farthest = -1;
            steps = 0;
            for (BitSet option : options(q, changedIn)) {
                int reached = reach(q + 1, after(changedIn, option, q), horizon);
                if (reached > farthest) {
                    farthest = reached;
                    chosen = option;
                }
                if (reached >= horizon) {
                    break;
                }
            }
            plan.add(chosen);
            changedIn = after(changedIn, chosen, q);
        }
        return plan;
    }

    /** The first break from this one on in which a tool must be left to run out, at best; at most the horizon. */
    private int reach(int q, int[] changedIn, int horizon) {
        if (q >= horizon
                || ++steps > STEPS_PER_BREAK
                || due(q, changedIn) > breaks.get(q).slots()) {
            return q;
        }
        int[] state = Arrays.copyOf(changedIn, changedIn.length + 1);
        state[changedIn.length] = q;
        Integer known = deadEnds.get(new IntArrayKey(state));
        if (known != null) {
            return known;
        }
        int farthest = q;
        for (BitSet option : options(q, changedIn)) {
            farthest = Math.max(farthest, reach(q + 1, after(changedIn, option, q), horizon));
            if (farthest >= horizon) {
                return farthest;
            }
        }
        if (steps <= STEPS_PER_BREAK) {
            deadEnds.put(new IntArrayKey(state), farthest);
        }
        return farthest;
    }

    /** The tools that are due, as far as there is time, alone and then with more and more early ones. */
    private List<BitSet> options(int q, int[] changedIn) {
        List<Integer> urgent = IntStream.range(0, tools.size())
                .boxed()
                .sorted(Comparator.comparingDouble(tool -> left(tool, changedIn[tool], q)))
                .toList();
        int slots = breaks.get(q).slots();
        int due = Math.min(slots, due(q, changedIn));
        int early = Math.min(CANDIDATES, tools.size() - due);
        return IntStream.range(0, 1 << early)
                .filter(choice -> due + Integer.bitCount(choice) <= slots)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .map(choice -> {
                    BitSet option = new BitSet();
                    for (int rank = 0; rank < due + early; rank++) {
                        option.set(urgent.get(rank), rank < due || (choice >> (rank - due) & 1) == 1);
                    }
                    return option;
                })
                .toList();
    }

    private int due(int q, int[] changedIn) {
        return (int) IntStream.range(0, tools.size())
                .filter(tool -> left(tool, changedIn[tool], q) < breaks.get(q).workAfter() - 1e-6)
                .count();
    }

    /** A tool's remaining life as a break begins, after its last change, or -1 for none. */
    double left(int tool, int changedIn, int q) {
        return changedIn < 0
                ? tools.get(tool).left() - worked[q]
                : tools.get(tool).life() - (worked[q] - worked[changedIn]);
    }

    private static int[] after(int[] changedIn, BitSet changed, int q) {
        int[] next = changedIn.clone();
        changed.stream().forEach(tool -> next[tool] = q);
        return next;
    }
}
