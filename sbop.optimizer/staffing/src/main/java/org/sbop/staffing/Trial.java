package org.sbop.staffing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Links;
import org.sbop.api.model.Network;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.run.Score;

/** A plan with what its simulation gave. Immutable: copy the plan to change it. */
public final class Trial {
    private final Plan plan;
    private final Score score;
    private final int[] starts;
    private final int[] ends;
    private final int[] modes;
    private final int[] orderEnds;
    private final int[] orderLateness;
    private final long[] worked;
    private final long[] onDuty;
    private final double cost;
    private final @Nullable Schedule schedule;

    Trial(Plan plan, Score score, Outcome outcome, double cost, @Nullable Schedule schedule) {
        Network network = plan.network();
        this.plan = plan;
        this.score = score;
        this.cost = cost;
        this.schedule = schedule;
        starts = new int[network.size()];
        ends = new int[network.size()];
        modes = new int[network.size()];
        orderEnds = new int[network.orderCount()];
        orderLateness = new int[network.orderCount()];
        worked = new long[network.scenario().resources().size()];
        onDuty = new long[worked.length];
        Arrays.fill(modes, -1);
        if (outcome.complete()) {
            read(outcome, network);
        }
    }

    private void read(Outcome outcome, Network network) {
        for (Task task : network.tasks()) {
            int index = task.index();
            if (outcome.runs(index)) {
                starts[index] = outcome.start(index);
                ends[index] = outcome.end(index);
                modes[index] = outcome.mode(index);
                if (ends[index] > task.due()) {
                    int order = task.orderIndex();
                    orderLateness[order] = Math.max(orderLateness[order], ends[index] - task.due());
                }
            }
        }
        Arrays.setAll(orderEnds, outcome::orderEnd);
        for (int resource = 0; resource < worked.length; resource++) {
            if (network.scenario().resources().get(resource).renewable()) {
                worked[resource] = -outcome.leased(resource);
                for (Shift.Kind kind : Shift.Kind.values()) {
                    worked[resource] += outcome.worked(resource, kind);
                }
                onDuty[resource] = outcome.onDuty(resource);
            }
        }
    }

    /** A copy, to change. */
    public Plan plan() {
        return plan.copy();
    }

    public Network network() {
        return plan.network();
    }

    public Workforce workforce() {
        return plan.workforce();
    }

    public Score score() {
        return score;
    }

    /** TC(x), where the runner judges by it. */
    public double cost() {
        return cost;
    }

    /** Only where it was asked for. */
    public Schedule schedule() {
        return Objects.requireNonNull(schedule, "the trial was made without its schedule");
    }

    boolean hasSchedule() {
        return schedule != null;
    }

    /** Whether every task got a time. */
    public boolean complete() {
        return Double.isFinite(score.violation());
    }

    public boolean runs(int task) {
        return modes[task] >= 0;
    }

    public int start(int task) {
        return starts[task];
    }

    public int end(int task) {
        return ends[task];
    }

    /** The seconds of work in the task's mode; 0 if it does not run. */
    public int work(int task) {
        return runs(task)
                ? network().task(task).activity().modes().get(modes[task]).duration()
                : 0;
    }

    /** The task, the predecessor whose link held it up longest, and so on back. */
    public int[] drivers(int last) {
        return IntStream.iterate(last, task -> task >= 0, this::driver).toArray();
    }

    private int driver(int task) {
        return network().links().into(task).stream()
                .filter(link -> runs(link.from()))
                .max(Comparator.comparingInt(
                        link -> link.earliestStart(start(link.from()), end(link.from()), end(task) - start(task))))
                .map(Links.Link::from)
                .orElse(-1);
    }

    public int orderEnd(int order) {
        return orderEnds[order];
    }

    public int end() {
        return Arrays.stream(orderEnds).max().orElse(0);
    }

    /** By how much the order misses the worst of its due dates, those of its items and activities included. */
    public int lateness(int order) {
        return orderLateness[order];
    }

    public long lateness() {
        return Arrays.stream(orderLateness).asLongStream().sum();
    }

    public boolean onTime() {
        return score.feasible() && lateness() == 0;
    }

    public List<String> lateOrders() {
        return IntStream.range(0, orderEnds.length)
                .filter(order -> orderLateness[order] > 0)
                .mapToObj(order -> network().scenario().orders().get(order).id())
                .toList();
    }

    /** Hours early, summed over the orders. */
    public double slack() {
        long seconds = 0;
        for (int order = 0; order < orderEnds.length; order++) {
            Dates dates = network().scenario().orders().get(order).dates();
            seconds += dates.hasDue() ? Math.max(0, dates.due() - orderEnds[order]) : 0;
        }
        return (double) seconds / Time.HOUR;
    }

    /** Seconds that the resource's internal units worked. */
    public long worked(int resource) {
        return worked[resource];
    }

    public long onDuty(int resource) {
        return onDuty[resource];
    }

    /** The slack in hours, and each resource's utilization from 0 to 1. */
    public Map<String, Double> measures() {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("slack", slack());
        for (int resource = 0; resource < worked.length; resource++) {
            if (onDuty[resource] > 0) {
                measures.put(
                        "utilization:"
                                + network().scenario().resources().get(resource).id(),
                        (double) worked[resource] / onDuty[resource]);
            }
        }
        return measures;
    }
}
