package org.sbop.exact.model;

import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Timetable;

/** A CP-SAT model of the part of a problem that a scope opens, without an objective. */
public final class Model {
    public final CpModel cp = new CpModel();
    public final Problem problem;
    public final Scope scope;

    /** The tasks that get a time. */
    public final List<TaskVariables> timed = new ArrayList<>();

    private final boolean hinted;
    private final @Nullable TaskVariables[] jobs;
    private final Map<List<Integer>, LinearArgument> ends = new HashMap<>();
    private final Map<Integer, IntVar> stays = new HashMap<>();

    /** If {@code helped}, it hints the scope's timetable, and adds constraints that only speed the solver up. */
    public Model(Problem problem, Scope scope, boolean helped) {
        this.problem = problem;
        this.scope = scope;
        hinted = helped && scope.known.tasks().anyMatch(task -> scope.freedom(task) != Scope.Freedom.FIXED);
        jobs = new TaskVariables[problem.size()];
        for (int task = 0; task < jobs.length; task++) {
            if (scope.freedom(task) != Scope.Freedom.FIXED) {
                boolean later = scope.freedom(task) == Scope.Freedom.LATER;
                TaskVariables job = new TaskVariables(cp, problem, scope, task, hinted && !later);
                jobs[task] = job;
                if (!later) {
                    timed.add(job);
                }
            }
        }
        for (int task = 0; task < jobs.length; task++) {
            if (!problem.isBegun(task)) {
                problem.network.links().into(task).forEach(link -> precede(link.from(), link.to(), link.lag()));
            }
        }
        scope.links.forEach(link -> precede(link.before(), link.after(), 0));
        new Capacities(this).add(helped);
        new Materials(this).add();
    }

    @Nullable
    TaskVariables job(int task) {
        return jobs[task];
    }

    /** Gives the variable's value in the scope's timetable. The solver takes up a complete hint without searching. */
    void hint(IntVar variable, long value) {
        if (hinted) {
            cp.addHint(variable, value);
        }
    }

    private boolean hasTime(int task) {
        return scope.freedom(task) == Scope.Freedom.FIXED
                ? scope.known.has(task)
                : scope.freedom(task) != Scope.Freedom.LATER;
    }

    Literal runs(int task) {
        TaskVariables job = jobs[task];
        return job != null ? job.runs : scope.known.has(task) ? cp.trueLiteral() : cp.falseLiteral();
    }

    private LinearArgument start(int task) {
        TaskVariables job = jobs[task];
        return job != null
                ? job.start
                : LinearExpr.constant(problem.ticks(scope.known.get(task).start()));
    }

    private LinearArgument end(int task) {
        TaskVariables job = jobs[task];
        return job != null
                ? job.end
                : LinearExpr.constant(problem.ticks(scope.known.get(task).end()));
    }

    private void onlyIfRunning(Constraint constraint, int task) {
        TaskVariables job = jobs[task];
        if (job != null) {
            job.constrain(constraint, job.runs);
        }
    }

    private void precede(int before, int after, int lag) {
        if (hasTime(before) && hasTime(after) && (jobs[before] != null || jobs[after] != null)) {
            Constraint link = cp.addLessOrEqual(LinearExpr.affine(end(before), 1, problem.ticks(lag)), start(after));
            onlyIfRunning(link, before);
            onlyIfRunning(link, after);
        }
    }

    /** No earlier than the end of any task from {@code first} up to {@code limit}. Objectives press it down. */
    LinearArgument lastEnd(int first, int limit) {
        return ends.computeIfAbsent(List.of(first, limit), key -> newLastEnd(first, limit));
    }

    private LinearArgument newLastEnd(int first, int limit) {
        int least = 0;
        int most = -1;
        for (int task = first; task < limit; task++) {
            if (hasTime(task) && jobs[task] == null) {
                least = Math.max(least, scope.known.get(task).end());
            } else if (hasTime(task)) {
                most = Math.max(most, scope.to(task));
            }
        }
        if (most <= least) {
            return LinearExpr.constant(problem.ticks(least));
        }
        IntVar last = cp.newIntVar(problem.ticks(least), problem.ticks(most), "");
        hint(last, problem.ticks(scope.known.end(first, limit)));
        for (int task = first; task < limit; task++) {
            if (hasTime(task) && jobs[task] != null && !isFollowed(task, limit)) {
                onlyIfRunning(cp.addLessOrEqual(end(task), last), task);
            }
        }
        return last;
    }

    private boolean isFollowed(int task, int limit) {
        for (int next : problem.network.successors(task)) {
            TaskVariables job = jobs[next];
            if (next < limit && job != null && job.certain && hasTime(next)) {
                return true;
            }
        }
        return false;
    }

    LinearArgument orderEnd(int order) {
        return lastEnd(problem.network.firstTask(order), problem.network.firstTask(order + 1));
    }

    public LinearArgument makespan() {
        return lastEnd(0, jobs.length);
    }

    /** Whether all of the order's tasks get a time. */
    boolean plans(int order) {
        return IntStream.range(problem.network.firstTask(order), problem.network.firstTask(order + 1))
                .noneMatch(task -> scope.freedom(task) == Scope.Freedom.LATER);
    }

    /** At least the ticks from the order's first start, or from time 0, to its {@link #orderEnd}. */
    IntVar stay(int order) {
        return stays.computeIfAbsent(order, key -> {
            IntVar stay = cp.newIntVar(0, problem.ticks(problem.until), "");
            for (int task = problem.network.firstTask(order); task < problem.network.firstTask(order + 1); task++) {
                if (hasTime(task)) {
                    LinearArgument from =
                            jobs[task] == null && scope.known.get(task).start() < 0
                                    ? LinearExpr.constant(0)
                                    : start(task);
                    onlyIfRunning(
                            cp.addLessOrEqual(
                                    orderEnd(order),
                                    LinearExpr.newBuilder().add(from).add(stay)),
                            task);
                }
            }
            return stay;
        });
    }

    /** The scope's timetable with the solution's changes. */
    Timetable timetable(ToLongFunction<LinearArgument> solution) {
        Timetable table = scope.known.copy();
        timed.forEach(job -> table.put(job.task, job.slot(solution)));
        return table;
    }
}
