package org.sbop.exact.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;

/** Which part of a timetable one model may change, and how far. */
public final class Scope {
    public enum Freedom {
        /** It stays as it is, and has no variables. */
        FIXED,
        /** Everything about it is open. */
        FREE,
        /** It keeps its mode and crew. */
        SLIDING,
        /** As sliding, and the links alone keep it from clashing with fixed and other following tasks. */
        FOLLOWING,
        /** It gets no time yet, but budgets and supplies must leave enough for it. */
        LATER
    }

    /** The second task starts after the first has ended. */
    public record Link(int before, int after) {}

    /** What the fixed tasks keep, and the others are hinted to do. */
    public final Timetable known;

    public final List<Link> links = new ArrayList<>();

    private final Problem problem;
    private final Freedom[] freedom;
    private final int[] from;
    private final int[] to;

    /** Begins with every task fixed. */
    public Scope(Problem problem, Timetable known) {
        this.problem = problem;
        this.known = known;
        freedom = new Freedom[problem.size()];
        from = new int[problem.size()];
        to = new int[problem.size()];
        Arrays.fill(freedom, Freedom.FIXED);
    }

    /** Lets the task run between two times, unless it has begun. */
    public void open(int task, Freedom how, long earliestStart, long latestEnd) {
        if (!problem.isBegun(task)) {
            freedom[task] = how;
            int release =
                    Math.max(problem.scenario.now(), problem.network.task(task).release());
            from[task] = problem.floor((int) Math.min(Time.HORIZON, Math.max(release, earliestStart)));
            to[task] = problem.floor((int) Math.min(problem.until, latestEnd));
        }
    }

    public void openOrder(int order, Freedom how, long earliestStart, long latestEnd) {
        for (int task = problem.network.firstTask(order); task < problem.network.firstTask(order + 1); task++) {
            open(task, how, earliestStart, latestEnd);
        }
    }

    public Freedom freedom(int task) {
        return freedom[task];
    }

    public int from(int task) {
        return from[task];
    }

    public int to(int task) {
        return to[task];
    }

    /** The slot of a task that is fixed and runs. */
    public @Nullable Slot fixed(int task) {
        return freedom[task] == Freedom.FIXED ? known.find(task) : null;
    }

    public Stream<Slot> fixedSlots() {
        return known.tasks().filter(task -> freedom[task] == Freedom.FIXED).mapToObj(known::get);
    }
}
