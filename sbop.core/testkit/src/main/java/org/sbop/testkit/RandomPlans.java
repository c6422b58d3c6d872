package org.sbop.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Simulator;
import org.sbop.api.plan.Workforce;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.rules.Catalogue;

/** Draws plans for a network, and changes them a little. */
public final class RandomPlans {
    public static final List<Named<DispatchRule>> RULES = named(Catalogue.dispatchRules());
    public static final List<Named<ResourceSelector>> SELECTORS = named(Catalogue.resourceSelectors());

    public final SplittableRandom random;
    private final Network network;
    private final Simulation simulation;

    public RandomPlans(Simulator simulator, Network network, long seed) {
        this.network = network;
        random = new SplittableRandom(seed ^ 0x5bd1e995);
        simulation = simulator.open(network);
    }

    private static <T> List<Named<T>> named(Map<String, T> services) {
        return new TreeMap<>(services)
                .entrySet().stream()
                        .map(entry -> new Named<>(entry.getKey(), entry.getValue()))
                        .toList();
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** A plan whose modes can run and keep the budgets; the case is dropped if the hall has none. */
    public Plan draw(Plan.Method method) {
        Plan plan = new Plan(network);
        plan.setMethod(method);
        plan.setWorkforce(random.nextInt(4) == 0 ? Workforce.largest(network.scenario()) : Workforce.UNCHANGED);
        plan.setRules(IntStream.range(0, random.nextInt(3))
                .mapToObj(index -> any(RULES))
                .toList());
        plan.setSelector(random.nextBoolean() ? null : any(SELECTORS));
        plan.setForecast(random.nextInt(3) == 0 ? 2 * Time.HOUR : 0);
        plan.sequenceBy(task -> random.nextDouble());
        for (int change = 0; change < network.size(); change++) {
            change(plan);
        }
        Assume.that(simulation.repair(plan, random));
        return plan;
    }

    public void change(Plan plan) {
        int task = random.nextInt(network.size());
        int[] usable = simulation.usableModes(task, plan.workforce());
        switch (random.nextInt(8)) {
            case 0, 1 -> plan.modes()[task] = usable.length == 0 ? 0 : usable[random.nextInt(usable.length)];
            case 2 ->
                plan.notBefore()[task] = random.nextBoolean()
                        ? 0
                        : random.nextInt(240) * Time.HOUR / 2 + (random.nextInt(30) == 0 ? 1 : 0);
            case 3 -> plan.crewPolicies()[task] = (byte) random.nextInt(CrewPolicy.values().length);
            case 4 -> plan.crewVariants()[task] = random.nextInt(3);
            case 5 -> {
                if (!network.choices().isEmpty()) {
                    int choice = random.nextInt(network.choices().size());
                    plan.alternatives()[choice] = random.nextInt(
                            network.choices().get(choice).makers().size());
                }
            }
            default -> {
                double[] rank = new double[network.size()];
                IntStream.range(0, rank.length).forEach(position -> rank[plan.sequence()[position]] = position);
                rank[task] += random.nextDouble(-6, 6);
                plan.sequenceBy(each -> rank[each]);
            }
        }
    }

    /** The scenario with part of one of its schedules pinned, and what lies before a random time done or under way. */
    public Scenario anchored(Schedule schedule) {
        int end =
                schedule.entries().stream().mapToInt(Schedule.Entry::end).max().orElse(0);
        int now = random.nextBoolean() ? 0 : random.nextInt(end + 1);
        double share = any(List.of(0.1, 0.4, 1.0));
        List<Pin> pins = new ArrayList<>();
        List<Progress> progress = new ArrayList<>();
        for (Schedule.Entry entry : schedule.entries()) {
            List<Segment> past = entry.segments().stream()
                    .filter(segment -> segment.start() < now)
                    .map(segment -> new Segment(segment.start(), Math.min(now, segment.end()), segment.crew()))
                    .toList();
            if (entry.start() < now) {
                Crew crew =
                        past.isEmpty() ? Crew.NOBODY : past.get(past.size() - 1).crew();
                progress.add(new Progress(
                        entry.task(),
                        entry.mode(),
                        entry.start(),
                        entry.end() <= now ? entry.end() : Time.NONE,
                        Time.NONE,
                        crew,
                        past));
            } else if (random.nextDouble() < share) {
                boolean oneCrew =
                        entry.segments().stream().map(Segment::crew).distinct().count() == 1;
                Crew crew = oneCrew && random.nextBoolean()
                        ? entry.segments().get(0).crew()
                        : Crew.NOBODY;
                int mode = crew.equals(Crew.NOBODY) && random.nextBoolean() ? -1 : entry.mode();
                pins.add(new Pin(entry.task(), random.nextBoolean() ? entry.start() : Time.NONE, mode, crew));
            }
        }
        return network.scenario().replanned(now, pins, progress);
    }
}
