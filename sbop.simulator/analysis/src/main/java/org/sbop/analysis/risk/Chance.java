package org.sbop.analysis.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.sbop.api.model.Absence;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.model.Variation;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Workforce;

/**
 * Draws realizations with common random numbers: each activity and each unit has a stream of its own, keyed by the seed,
 * the replication and its name. So nothing else in the scenario or the plan changes what it meets. Thread-safe.
 */
public final class Chance {
    private static final int MOST_BREAKDOWNS = 1_000_000;

    private record Varying(int task, long key, ToDoubleFunction<UniformRandomProvider> factor) {}

    private record Fragile(String unit, long key, Resource.Breakdowns means) {}

    private final Network network;
    private final long seed;
    private final List<Varying> varying = new ArrayList<>();
    private final List<Fragile> fragile = new ArrayList<>();

    public Chance(Network network, Workforce workforce, long seed) {
        this.network = network;
        this.seed = seed;
        Map<Variation, ToDoubleFunction<UniformRandomProvider>> factors = new HashMap<>();
        for (Task task : network.tasks()) {
            Variation variation = task.activity().variation();
            if (variation != null
                    && network.progress(task.index()).filter(Progress::done).isEmpty()) {
                long key = key(
                        "task",
                        task.order().id(),
                        task.item().id(),
                        task.activity().id());
                varying.add(new Varying(task.index(), key, factors.computeIfAbsent(variation, Factors::of)));
            }
        }
        for (Resource resource : network.scenario().resources()) {
            Resource.Breakdowns means = resource.breakdowns();
            if (means != null && resource.perOrder()) {
                throw new BadInputException(
                        "",
                        "Breakdowns cannot be simulated for '" + resource.id()
                                + "', because every order has its own units of it.",
                        "Take out its 'mtbf' and 'mttr', or let the orders share it.");
            }
            if (means != null && resource.renewable() && means.meanRepairTime() > 0) {
                int internal = workforce.count(resource);
                for (int number = 1; number <= internal + resource.subcontractors(); number++) {
                    String unit = resource.id() + (number <= internal ? "#" + number : "#s" + (number - internal));
                    fragile.add(new Fragile(unit, key("unit", unit), means));
                }
            }
        }
    }

    boolean hasBreakdowns() {
        return !fragile.isEmpty();
    }

    /** A later {@code until} only adds breakdowns; it changes none of the earlier ones. */
    public Realization realization(int replication, int until) {
        List<Double> factors = new ArrayList<>(Collections.nCopies(varying.isEmpty() ? 0 : network.size(), 1.0));
        for (Varying task : varying) {
            factors.set(task.task(), task.factor().applyAsDouble(stream(replication, task.key())));
        }
        List<Absence> breakdowns = new ArrayList<>();
        for (Fragile unit : fragile) {
            addBreakdowns(unit, stream(replication, unit.key()), until, breakdowns);
        }
        return new Realization(factors, breakdowns);
    }

    private void addBreakdowns(Fragile unit, UniformRandomProvider stream, int until, List<Absence> breakdowns) {
        ContinuousDistribution.Sampler exponential =
                ExponentialDistribution.of(1).createSampler(stream);
        double repaired = network.scenario().now();
        while (true) {
            double failed = repaired + exponential.sample() * unit.means().meanTimeBetween();
            if (failed >= until) {
                return;
            }
            repaired = Math.min(
                    Time.HORIZON, failed + exponential.sample() * unit.means().meanRepairTime());
            if ((int) repaired > (int) failed) {
                breakdowns.add(new Absence(unit.unit(), new Span((int) failed, (int) repaired)));
            }
            if (breakdowns.size() > MOST_BREAKDOWNS) {
                throw new BadInputException(
                        "",
                        "One replication has more than a million breakdowns; '" + unit.unit() + "' fails every "
                                + Time.format(unit.means().meanTimeBetween()) + " on average.",
                        "Give a longer time between breakdowns, and count short stops in the durations.");
            }
        }
    }

    private UniformRandomProvider stream(int replication, long key) {
        return new SplittableRandom(mix(mix(mix(0, seed), replication), key))::nextLong;
    }

    /** {@link String#hashCode} would give ids such as {@code Aa} and {@code BB} the same luck. */
    private static long key(String... names) {
        long key = 0;
        for (String name : names) {
            key = mix(key, name.length());
            for (int position = 0; position < name.length(); position++) {
                key = mix(key, name.charAt(position));
            }
        }
        return key;
    }

    private static long mix(long state, long value) {
        return new SplittableRandom(state ^ value).nextLong();
    }
}
