package org.sbop.robotic.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.robotic.support.StepAllowance;

/**
 * One try to fit a model on equal stations. It fills them one by one with maximal loads, and keeps the most promising
 * partial lines. If it never had to drop one, a failure is a proof.
 */
final class BeamSearch {
    /**
     * How a try ended.
     *
     * @param stations by operation; empty if none were found
     * @param impossible whether there are none
     */
    record Attempt(List<Integer> stations, boolean impossible) {}

    /** The tasks on the first stations of a line. */
    private static final class Partial {
        final long[] done;
        final long idle;
        final double score;
        final @Nullable Partial parent;

        Partial(long[] done, long idle, double score, @Nullable Partial parent) {
            this.done = done;
            this.idle = idle;
            this.score = score;
            this.parent = parent;
        }
    }

    private static final Comparator<Partial> BEST_FIRST = Comparator.comparingDouble(partial -> partial.score);

    private final TaskGraph graph;
    private final int stations;
    private final long room;
    private final int width;
    private final StepAllowance steps;
    private final PackingBound bound;
    private final long slack;
    private final int mostChildren;
    private final int mostTries;

    /** By task, how much idle time it is worth to have it placed. */
    private final double[] merit;

    private final int[] preferred;
    private final int[] waiting;
    private final int[] candidates;
    private final int[] load;
    private final long[] done;
    private final long[] open;
    private final PriorityQueue<Partial> children = new PriorityQueue<>(BEST_FIRST.reversed());
    private final Set<BitSet> seen = new HashSet<>();
    private Partial parent;
    private int left;
    private int tries;
    private double worstKept;
    private boolean dropped;

    BeamSearch(TaskGraph graph, int stations, long room, int width, SplittableRandom random, StepAllowance steps) {
        this.graph = graph;
        this.stations = stations;
        this.room = room;
        this.width = width;
        this.steps = steps;
        bound = new PackingBound(graph, room);
        slack = stations * room - graph.work;
        mostChildren = 2 + (int) Math.sqrt(width);
        mostTries = graph.size + (int) (300 * Math.sqrt(width));
        merit = merits(random);
        preferred = IntStream.range(0, graph.size)
                .boxed()
                .sorted(Comparator.comparingDouble(task -> -merit[task]))
                .mapToInt(task -> task)
                .toArray();
        waiting = new int[graph.size];
        candidates = new int[graph.size];
        load = new int[graph.size];
        done = new long[graph.words];
        open = new long[graph.words];
        parent = new Partial(done.clone(), 0, 0, null);
    }

    /** Long tasks and those with much work behind them should go early; each try weighs the two anew. */
    private double[] merits(SplittableRandom random) {
        double forLength = Math.pow(10, -2 + 2 * random.nextDouble());
        double forTail = Math.pow(10, -2.5 + 2 * random.nextDouble());
        double longest = Math.max(1, graph.time[graph.byTime[0]]);
        double[] merits = new double[graph.size];
        Arrays.setAll(
                merits,
                task -> graph.time[task]
                        * (forLength * graph.time[task] / longest + forTail * graph.tail[task] / (graph.work + 1.0))
                        * (1 + 0.05 * random.nextDouble()));
        return merits;
    }

    Attempt run() {
        List<Partial> layer = bound.allows(done, stations) ? List.of(parent) : List.of();
        for (left = stations; left > 0 && !layer.isEmpty(); left--) {
            List<Partial> next = new ArrayList<>();
            worstKept = Double.POSITIVE_INFINITY;
            seen.clear();
            for (Partial partial : layer) {
                branch(partial);
                for (Partial child : children) {
                    if (BitSet.valueOf(child.done).cardinality() == graph.size) {
                        return new Attempt(assignment(child), false);
                    }
                    next.add(child);
                }
                if (steps.out()) {
                    return new Attempt(List.of(), false);
                }
                if (next.size() > 2 * width) {
                    trim(next);
                }
            }
            trim(next);
            layer = next;
        }
        return new Attempt(List.of(), !dropped);
    }

    private void trim(List<Partial> layer) {
        layer.sort(BEST_FIRST);
        if (layer.size() > width) {
            layer.subList(width, layer.size()).clear();
            worstKept = layer.get(width - 1).score;
            dropped = true;
            seen.clear();
            layer.forEach(partial -> seen.add(BitSet.valueOf(partial.done)));
        }
    }

    private void branch(Partial partial) {
        parent = partial;
        children.clear();
        System.arraycopy(partial.done, 0, done, 0, done.length);
        Arrays.fill(open, 0);
        int count = 0;
        for (int task : preferred) {
            if (!TaskGraph.has(done, task)) {
                waiting[task] = 0;
                for (int before : graph.before[task]) {
                    waiting[task] += TaskGraph.has(done, before) ? 0 : 1;
                }
                if (waiting[task] == 0) {
                    candidates[count++] = task;
                    TaskGraph.flip(open, task, true);
                }
            }
        }
        tries = 0;
        fill(0, count, 0, room, Long.MAX_VALUE, partial.score);
        steps.take(tries + graph.size / 4 + 1);
    }

    private void fill(int from, int count, int loaded, long free, long shortestSkipped, double score) {
        long shortest = shortestSkipped;
        for (int position = from; position < count; position++) {
            int task = candidates[position];
            if (graph.time[task] <= free) {
                if (++tries > mostTries) {
                    dropped = true;
                    return;
                }
                load[loaded] = task;
                int more = take(task, count);
                fill(position + 1, more, loaded + 1, free - graph.time[task], shortest, score - merit[task]);
                putBack(task);
                shortest = Math.min(shortest, graph.time[task]);
            }
            if (graph.tail[task] > (left - 1) * room) {
                return;
            }
        }
        if (shortest > free && parent.idle + free <= slack) {
            offer(loaded, free, score + free);
        }
    }

    private int take(int task, int count) {
        int more = count;
        TaskGraph.flip(done, task, true);
        for (int follower : graph.next[task]) {
            if (--waiting[follower] == 0) {
                candidates[more++] = follower;
                TaskGraph.flip(open, follower, true);
            }
        }
        return more;
    }

    private void putBack(int task) {
        TaskGraph.flip(done, task, false);
        for (int follower : graph.next[task]) {
            if (waiting[follower]++ == 0) {
                TaskGraph.flip(open, follower, false);
            }
        }
    }

    private void offer(int loaded, long free, double score) {
        boolean full = children.size() == mostChildren;
        boolean tooPoor = score >= worstKept || (full && score >= children.element().score);
        if ((tooPoor && dropped) || dominated(loaded, free)) {
            return;
        }
        BitSet tasks = BitSet.valueOf(done);
        steps.take(graph.size / 4);
        if (seen.contains(tasks) || !bound.allows(done, left - 1)) {
            return;
        }
        dropped |= tooPoor || full;
        if (!tooPoor) {
            if (full) {
                children.remove();
            }
            seen.add(tasks);
            children.add(new Partial(done.clone(), parent.idle + free, score, parent));
        }
    }

    private boolean dominated(int loaded, long free) {
        for (int k = 0; k < loaded; k++) {
            int task = load[k];
            for (int w = 0; w < done.length; w++) {
                for (long bits = graph.betters[task][w] & open[w] & ~done[w]; bits != 0; bits &= bits - 1) {
                    if (graph.time[w * 64 + Long.numberOfTrailingZeros(bits)] - graph.time[task] <= free) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private List<Integer> assignment(Partial last) {
        int used = stations - left + 1;
        int[] assigned = new int[graph.size];
        int station = used;
        for (Partial partial = last; partial != null; partial = partial.parent) {
            int position = graph.reversed ? used - station : station - 1;
            BitSet.valueOf(partial.done).stream().forEach(task -> assigned[task] = position);
            station--;
        }
        return Arrays.stream(assigned).boxed().toList();
    }
}
