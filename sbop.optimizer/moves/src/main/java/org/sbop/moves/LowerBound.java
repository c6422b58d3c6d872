package org.sbop.moves;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Workforce;
import org.sbop.api.run.Run;

/** Bounds the value from the work that the scarcest skill has to get through. */
public final class LowerBound {
    private static final Set<Feature> SUPPORTED = EnumSet.range(Feature.SHIFTS, Feature.PINNED_STARTS);
    private static final int MOST_ORDERS = 2000;

    private LowerBound() {}

    /** Reports a bound that holds for every workforce. */
    public static void report(Run run) {
        Network network = run.network();
        if (network.orderCount() > MOST_ORDERS || !SUPPORTED.containsAll(network.features())) {
            return;
        }
        int[] ends = run.openSimulation().earliestOrderEnds(Workforce.largest(network.scenario()));
        int last = lastEnd(network);
        double bound = Double.POSITIVE_INFINITY;
        // One of the orders ends last, and it may be any of them.
        for (int order = 0; order < ends.length; order++) {
            int own = ends[order];
            ends[order] = Math.max(own, last);
            bound = Math.min(bound, run.goal().bound(ends));
            ends[order] = own;
        }
        run.bound(bound);
    }

    /** For each skill and each release: the work that cannot start earlier, done by all its units without a pause. */
    private static int lastEnd(Network network) {
        Scenario scenario = network.scenario();
        Map<String, Long> units = new HashMap<>();
        for (Resource resource : scenario.resources()) {
            if (resource.renewable()
                    && (!resource.perOrder() || scenario.orders().size() == 1)) {
                long count = resource.perOrder()
                        ? scenario.orders().get(0).capacities().getOrDefault(resource.id(), resource.count())
                        : resource.max();
                resource.skills()
                        .keySet()
                        .forEach(skill -> units.merge(skill, count + resource.subcontractors(), Long::sum));
            }
        }
        scenario.qualifications().forEach(row -> units.remove(row.skill()));
        List<Task> certain = network.tasks().stream()
                .filter(task -> task.activity().makes() == null
                        && network.progress(task.index()).isEmpty())
                .sorted(Comparator.comparingInt(Task::release).reversed())
                .toList();
        Map<String, Long> work = new HashMap<>();
        long last = 0;
        for (Task task : certain) {
            for (String skill : task.activity().modes().get(0).needs().keySet()) {
                long least = task.activity().modes().stream()
                        .mapToLong(mode -> (long) mode.duration() * mode.needs().getOrDefault(skill, 0))
                        .min()
                        .orElse(0);
                long sum = work.merge(skill, least, Long::sum);
                if (sum > 0 && units.getOrDefault(skill, 0L) > 0) {
                    last = Math.max(
                            last, Math.max(task.release(), scenario.now()) + sum / units.getOrDefault(skill, 1L));
                }
            }
        }
        // A benchmark's times are whole periods.
        long period = scenario.origin() == Scenario.Origin.HALL ? 1 : Time.HOUR;
        return (int) Math.min(Time.HORIZON, (last + period - 1) / period * period);
    }
}
