package org.sbop.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The links between a network's tasks, with the forward and the backward pass over them. Whatever works out times from
 * links does it here. Immutable; the arrays that its methods take go by task.
 */
public final class Links {
    /** In place of a length: the task does not run, and holds no other up. */
    public static final int SKIPPED = -1;

    /** Which point of the earlier task is tied to which point of the later one. */
    public enum Type {
        FINISH_START,
        START_START,
        FINISH_FINISH,
        START_FINISH;

        private boolean fromFinish() {
            return this == FINISH_START || this == FINISH_FINISH;
        }

        private boolean toFinish() {
            return this == FINISH_FINISH || this == START_FINISH;
        }
    }

    /**
     * The point of task {@code to} comes at least {@code lag} seconds after the point of task {@code from}.
     *
     * @param from a lower task number than {@code to}
     */
    public record Link(int from, int to, Type type, int lag) {
        /** The earliest start that it leaves a later task of this length. */
        public int earliestStart(int fromStart, int fromEnd, int length) {
            return (type.fromFinish() ? fromEnd : fromStart) + lag - (type.toFinish() ? length : 0);
        }
    }

    /** The links of each task in one direction: those from {@code first[task]} up to the next task's. */
    private static final class Index {
        final int[] first;
        final int[] other;
        final int[] lag;
        final Type[] type;

        Index(int tasks, List<Link> links, ToIntFunction<Link> own, ToIntFunction<Link> far) {
            first = new int[tasks + 1];
            other = new int[links.size()];
            lag = new int[links.size()];
            type = new Type[links.size()];
            links.forEach(link -> first[own.applyAsInt(link) + 1]++);
            for (int task = 0; task < tasks; task++) {
                first[task + 1] += first[task];
            }
            int[] next = first.clone();
            for (Link link : links) {
                int position = next[own.applyAsInt(link)]++;
                other[position] = far.applyAsInt(link);
                lag[position] = link.lag();
                type[position] = link.type();
            }
        }
    }

    private final Index in;
    private final Index out;

    /** Most networks have no other type, and the inner loops then need not look. */
    private final boolean allFinishStart;

    Links(int tasks, List<Link> links) {
        in = new Index(tasks, links, Link::to, Link::from);
        out = new Index(tasks, links, Link::from, Link::to);
        allFinishStart = links.stream().allMatch(link -> link.type() == Type.FINISH_START);
    }

    /** The links from the task's predecessors. */
    public List<Link> into(int task) {
        return IntStream.range(in.first[task], in.first[task + 1])
                .mapToObj(link -> new Link(in.other[link], task, in.type[link], in.lag[link]))
                .toList();
    }

    /**
     * One step of the forward pass: the earliest start, from {@code floor} on, that the task's predecessors allow. One
     * that starts and ends at minus {@link Time#HORIZON} holds nothing up.
     */
    public int earliestStart(int task, int length, int[] starts, int[] ends, int floor) {
        return allFinishStart ? afterEnds(task, ends, floor) : afterPoints(task, length, starts, ends, floor);
    }

    /** Small enough for the compiler to inline. */
    private int afterEnds(int task, int[] ends, int floor) {
        Index index = in;
        int earliest = floor;
        for (int link = index.first[task], last = index.first[task + 1]; link < last; link++) {
            earliest = Math.max(earliest, ends[index.other[link]] + index.lag[link]);
        }
        return earliest;
    }

    private int afterPoints(int task, int length, int[] starts, int[] ends, int floor) {
        int earliest = floor;
        for (int link = in.first[task]; link < in.first[task + 1]; link++) {
            int point = (in.type[link].fromFinish() ? ends : starts)[in.other[link]];
            earliest = Math.max(earliest, point + in.lag[link] - (in.type[link].toFinish() ? length : 0));
        }
        return earliest;
    }

    /**
     * One step of the backward pass: the latest end, up to {@code ceiling}, that the task's successors allow. One that
     * starts and ends at {@link Time#NONE} asks for nothing.
     */
    public int latestEnd(int task, int length, int[] starts, int[] ends, int ceiling) {
        return allFinishStart ? beforeStarts(task, starts, ceiling) : beforePoints(task, length, starts, ends, ceiling);
    }

    private int beforeStarts(int task, int[] starts, int ceiling) {
        Index index = out;
        int latest = ceiling;
        for (int link = index.first[task], last = index.first[task + 1]; link < last; link++) {
            int start = starts[index.other[link]];
            latest = Math.min(latest, start == Time.NONE ? start : start - index.lag[link]);
        }
        return latest;
    }

    private int beforePoints(int task, int length, int[] starts, int[] ends, int ceiling) {
        int latest = ceiling;
        for (int link = out.first[task]; link < out.first[task + 1]; link++) {
            int point = (out.type[link].toFinish() ? ends : starts)[out.other[link]];
            if (point != Time.NONE) {
                latest = Math.min(latest, point - out.lag[link] + (out.type[link].fromFinish() ? 0 : length));
            }
        }
        return latest;
    }

    /**
     * The forward pass over the tasks from {@code first} up to {@code limit}: their earliest starts and ends, up to the
     * horizon, as far as links go.
     *
     * @param lengths the seconds from each task's start to its end, or {@link #SKIPPED}
     * @param starts on entry, the time before which each of these tasks may not start
     */
    public void forward(int first, int limit, int[] lengths, int[] starts, int[] ends) {
        for (int task = first; task < limit; task++) {
            int length = lengths[task];
            starts[task] = length == SKIPPED
                    ? -Time.HORIZON
                    : Math.min(Time.HORIZON, earliestStart(task, length, starts, ends, starts[task]));
            ends[task] = length == SKIPPED ? -Time.HORIZON : Math.min(Time.HORIZON, starts[task] + length);
        }
    }

    /**
     * The backward pass over the same tasks: their latest ends and starts, or {@link Time#NONE} where nothing limits them.
     *
     * @param ends on entry, the time by which each of these tasks must end, or {@link Time#NONE}
     */
    public void backward(int first, int limit, int[] lengths, int[] starts, int[] ends) {
        for (int task = limit - 1; task >= first; task--) {
            int length = lengths[task];
            ends[task] = length == SKIPPED
                    ? Time.NONE
                    : Math.max(-Time.HORIZON, latestEnd(task, length, starts, ends, ends[task]));
            starts[task] = ends[task] == Time.NONE ? Time.NONE : Math.max(-Time.HORIZON, ends[task] - length);
        }
    }

    /** By task: the longest path that leads to its start. No length may be {@link #SKIPPED}. */
    public int[] heads(int[] lengths) {
        int[] starts = new int[lengths.length];
        forward(0, lengths.length, lengths, starts, new int[lengths.length]);
        return starts;
    }

    /** By task: the longest path from its start on. No length may be {@link #SKIPPED}. */
    public int[] tails(int[] lengths) {
        int[] starts = new int[lengths.length];
        backward(0, lengths.length, lengths, starts, new int[lengths.length]);
        Arrays.setAll(starts, task -> -starts[task]);
        return starts;
    }
}
