package org.sbop.slack.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sbop.api.model.Links;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Explanation;
import org.sbop.staffing.ModeTable;
import org.sbop.staffing.Trial;

/** Turns each order's slack into target times for its activities, and those into modes. */
public final class SlackDistribution {
    private final Trial trial;
    private final Network network;
    private final ModeTable modes;
    private final Plan plan;
    /** By task: how much later it may end before a due date of its own or of a successor is missed. */
    private final double[] slack;
    /** By task: the elapsed time that it has been given. */
    private final double[] given;

    private final boolean[] critical;

    /** By task: how long it takes, and its latest and its new times, as far as the orders have been worked through. */
    private final int[] lengths;

    private final int[] latestStarts;
    private final int[] latestEnds;
    private final int[] newStarts;
    private final int[] newEnds;

    /** @param caution by order, the part of its positive slack to hand out */
    private SlackDistribution(Trial trial, ModeTable modes, double[] caution) {
        this.trial = trial;
        this.modes = modes;
        network = trial.network();
        plan = trial.plan();
        slack = new double[network.size()];
        given = new double[network.size()];
        critical = new boolean[network.size()];
        lengths = new int[network.size()];
        latestStarts = new int[network.size()];
        latestEnds = new int[network.size()];
        newStarts = new int[network.size()];
        newEnds = new int[network.size()];
        Arrays.fill(newStarts, -Time.HORIZON);
        Arrays.fill(newEnds, -Time.HORIZON);
        for (int task = slack.length - 1; task >= 0; task--) {
            int due = network.task(task).due();
            double own =
                    due == Time.NONE || !trial.runs(task) ? Double.POSITIVE_INFINITY : (double) due - trial.end(task);
            slack[task] = own > 0 ? own * caution[network.task(task).orderIndex()] : own;
            for (int next : network.successors(task)) {
                slack[task] = Math.min(slack[task], slack[next]);
            }
        }
    }

    /**
     * Gives slack to the extended critical paths first, and then to the other activities.
     *
     * @param trial with its schedule
     * @param caution by order, the part of its positive slack to hand out, above 0
     */
    public static Plan alongCriticalPaths(Trial trial, ModeTable modes, Explainer explainer, double[] caution) {
        SlackDistribution distribution = new SlackDistribution(trial, modes, caution);
        Network network = trial.network();
        List<Explanation> paths = explainer.explain(
                network,
                trial.schedule(),
                network.scenario().orders().stream().map(Order::id).toList());
        List<int[]> chains = paths.stream()
                .map(path -> path.chain().stream()
                        .mapToInt(
                                link -> network.find(link.task()).orElseThrow().index())
                        .toArray())
                .toList();
        IntStream.range(0, chains.size()).forEach(order -> distribution.slowDown(order, chains.get(order)));
        IntStream.range(0, chains.size()).forEach(order -> distribution.speedUp(order, chains.get(order)));
        return distribution.plan;
    }

    /** Majohr's method: every activity gets slack by its share of the order's work, hour for hour. */
    public static Plan proportionally(Trial trial, ModeTable modes, double[] caution) {
        SlackDistribution distribution = new SlackDistribution(trial, modes, caution);
        for (int order = 0; order < trial.network().orderCount(); order++) {
            int[] tasks = distribution.tasksOf(order);
            double work = Arrays.stream(tasks).mapToDouble(trial::work).sum();
            double slack = Arrays.stream(tasks)
                    .mapToDouble(task -> distribution.slack[task])
                    .min()
                    .orElse(0);
            for (int task : tasks) {
                if (Double.isFinite(slack) && work > 0) {
                    distribution.plan.modes()[task] = modes.within(task, trial.work(task) * (1 + slack / work));
                }
            }
        }
        return distribution.plan;
    }

    private int[] tasksOf(int order) {
        return IntStream.range(network.firstTask(order), network.firstTask(order + 1))
                .filter(trial::runs)
                .toArray();
    }

    /** The working time of a chain for each second that passes along it, nights, weekends and waits included. */
    private double ratio(int[] chain) {
        double work = Arrays.stream(chain).mapToDouble(trial::work).sum();
        return work == 0
                ? 1
                : Math.min(1, work / Math.max(1, trial.end(chain[chain.length - 1]) - trial.start(chain[0])));
    }

    private void slowDown(int order, int[] chain) {
        int[] own = Arrays.stream(chain)
                .filter(task -> network.task(task).orderIndex() == order)
                .toArray();
        double ratio = ratio(own);
        double used = 0;
        for (int link = 0; link < own.length; link++) {
            int task = own[link];
            critical[task] = true;
            // The tightest due date ahead sets the share. What a task cannot use, or may not, passes to the next.
            double share = Double.POSITIVE_INFINITY;
            double work = 0;
            for (int later = link; later < own.length; later++) {
                work += trial.work(own[later]);
                share = Math.min(share, (slack[own[later]] - used) * Math.max(1, trial.work(task)) / Math.max(1, work));
            }
            used += stretch(task, share, ratio);
        }
        slowDownOthers(order, ratio);
    }

    /** Each of the other activities shares its float with those that follow it. */
    private void slowDownOthers(int order, double ratio) {
        int first = network.firstTask(order);
        int limit = network.firstTask(order + 1);
        double[] workAhead = new double[limit - first];
        for (int task = limit - 1; task >= first; task--) {
            lengths[task] = trial.runs(task) ? length(task) : Links.SKIPPED;
            latestEnds[task] = network.task(task).due();
            double ahead = Arrays.stream(network.successors(task))
                    .mapToDouble(next -> workAhead[next - first])
                    .max()
                    .orElse(0);
            workAhead[task - first] = critical[task] || !trial.runs(task) ? 0 : ahead + trial.work(task);
        }
        network.links().backward(first, limit, lengths, latestStarts, latestEnds);
        for (int task : tasksOf(order)) {
            newStarts[task] = Math.min(
                    Time.HORIZON,
                    network.links().earliestStart(task, lengths[task], newStarts, newEnds, trial.start(task)));
            if (!critical[task] && slack[task] > 0 && latestEnds[task] != Time.NONE) {
                double room = (double) latestEnds[task] - newStarts[task] - lengths[task];
                stretch(task, room * trial.work(task) / Math.max(1, workAhead[task - first]), ratio);
            }
            newEnds[task] = Math.min(Time.HORIZON, newStarts[task] + length(task));
        }
    }

    /** From the task's start to its end, with the time that it has been given. */
    private int length(int task) {
        return (int) Math.min(Time.HORIZON, trial.end(task) - trial.start(task) + given[task]);
    }

    /** Takes the slowest mode that the elapsed seconds allow, and gives those that it uses. */
    private double stretch(int task, double elapsed, double ratio) {
        int mode = modes.within(task, trial.work(task) + elapsed * ratio);
        if (elapsed > 0 && Double.isFinite(elapsed) && modes.duration(task, mode) > trial.work(task)) {
            plan.modes()[task] = mode;
            given[task] = (modes.duration(task, mode) - trial.work(task)) / ratio;
        }
        return given[task];
    }

    /** Only what sets a missed date gets faster: the order's path, or the predecessors that hold up a late activity. */
    private void speedUp(int order, int[] chain) {
        int due = network.scenario().orders().get(order).dates().due();
        if (trial.orderEnd(order) > due) {
            shrink(chain, trial.orderEnd(order) - due);
        }
        for (int task : tasksOf(order)) {
            int own = network.task(task).due();
            if (own < due && trial.end(task) > own) {
                int[] drivers = trial.drivers(task);
                shrink(
                        IntStream.range(0, drivers.length)
                                .map(i -> drivers[drivers.length - 1 - i])
                                .toArray(),
                        trial.end(task) - own);
            }
        }
    }

    private void shrink(int[] chain, int lateness) {
        double wanted = lateness * ratio(chain);
        double work = Arrays.stream(chain)
                .filter(this::canShrink)
                .mapToDouble(trial::work)
                .sum();
        for (int task : chain) {
            if (modes.duration(task, plan.modes()[task]) > trial.work(task)) {
                plan.modes()[task] = modes.within(task, trial.work(task));
            }
            if (wanted > 0 && canShrink(task)) {
                int mode = modes.within(task, trial.work(task) * (1 - wanted / work));
                if (modes.duration(task, mode) < modes.duration(task, plan.modes()[task])) {
                    plan.modes()[task] = mode;
                }
                wanted -= trial.work(task) - modes.duration(task, plan.modes()[task]);
                work -= trial.work(task);
            }
        }
    }

    private boolean canShrink(int task) {
        return modes.duration(task, modes.fastest(task)) < trial.work(task);
    }
}
