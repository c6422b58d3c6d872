package org.sbop.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Realization;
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

    /** A plan whose modes can run and keep the budgets, if the hall has one. */
    public Plan draw(Plan.Method method) {
        return draw(method, random.nextInt(4) == 0 ? reinforced() : Workforce.UNCHANGED);
    }

    /** Everyone and every shift, with some of the hires for the day shift coming a day late. */
    private Workforce reinforced() {
        Workforce largest = Workforce.largest(network.scenario());
        Map<String, List<Span>> off = new TreeMap<>();
        for (Resource resource : network.scenario().resources()) {
            if (resource.max() > resource.count() && "early".equals(resource.calendar()) && random.nextBoolean()) {
                off.put(resource.id() + "#" + resource.max(), List.of(new Span(0, Time.DAY)));
            }
        }
        return new Workforce(largest.counts(), largest.opened(), off);
    }

    /** A random sequence, and no decision that makes an activity wait. */
    public Plan eager(Plan.Method method) {
        Plan plan = new Plan(network);
        plan.setMethod(method);
        plan.sequenceBy(task -> random.nextDouble());
        simulation.repair(plan, random);
        return plan;
    }

    public Plan draw(Plan.Method method, Workforce workforce) {
        Plan plan = new Plan(network);
        plan.setMethod(method);
        plan.setWorkforce(workforce);
        Arrays.fill(plan.qualifications(), random.nextInt(3) > 0);
        plan.setRules(IntStream.range(0, random.nextInt(3))
                .mapToObj(index -> any(RULES))
                .toList());
        plan.setSelector(random.nextBoolean() ? null : any(SELECTORS));
        plan.setForecast(random.nextInt(3) == 0 ? 2 * Time.HOUR : 0);
        plan.sequenceBy(task -> random.nextDouble());
        for (int change = 0; change < network.size(); change++) {
            change(plan);
        }
        simulation.repair(plan, random);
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
        return anchored(schedule, true, random.nextBoolean());
    }

    Scenario anchored(Schedule schedule, boolean withPins, boolean withProgress) {
        int end =
                schedule.entries().stream().mapToInt(Schedule.Entry::end).max().orElse(0);
        int now = withProgress ? random.nextInt(end + 1) : 0;
        double share = withPins ? any(List.of(0.1, 0.4, 1.0)) : 0;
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
                progress.add(Progress.builder(entry.task(), entry.start())
                        .mode(entry.mode())
                        .end(entry.end() <= now ? entry.end() : Time.NONE)
                        .crew(crew)
                        .worked(past)
                        .build());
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

    /** Durations that vary, and units that break down. */
    public Realization realization() {
        List<String> units =
                List.of("crane#1", network.scenario().resources().get(0).id() + "#2");
        List<Absence> breakdowns = random.ints(6, 0, 200 * Time.HOUR)
                .mapToObj(time -> new Absence(units.get(time % 2), new Span(time, time + 3 * Time.HOUR)))
                .toList();
        return new Realization(random.doubles(network.size(), 0.5, 2).boxed().toList(), breakdowns);
    }

    /** A replanning as a planner might report it: progress with gaps and surprises, and parts of the schedule pinned. */
    public Scenario reported(Schedule schedule) {
        Scenario exact = network.scenario();
        List<Progress> progress = exact.progress().stream()
                .filter(row -> random.nextInt(8) > 0)
                .map(row -> row.toBuilder()
                        .start(row.start() - (sometimes() ? random.nextInt(9 * Time.HOUR) : 0))
                        .remaining(row.done() || sometimes() ? Time.NONE : random.nextInt(6 * Time.HOUR))
                        .crew(partOf(row.crew()))
                        .worked(sometimes() ? row.worked() : List.of())
                        .build())
                .toList();
        List<Pin> pins = schedule.entries().stream()
                .filter(entry -> entry.start() >= exact.now() && sometimes())
                .map(entry -> new Pin(
                        entry.task(),
                        sometimes() ? entry.start() : Time.NONE,
                        entry.mode(),
                        entry.segments().isEmpty()
                                ? Crew.NOBODY
                                : partOf(entry.segments().get(0).crew())))
                .toList();
        return exact.replanned(exact.now(), pins, progress);
    }

    private boolean sometimes() {
        return random.nextInt(3) == 0;
    }

    private Crew partOf(Crew crew) {
        Map<String, List<String>> part = new TreeMap<>(crew.bySkill());
        part.keySet().removeIf(skill -> sometimes());
        return new Crew(part);
    }
}
