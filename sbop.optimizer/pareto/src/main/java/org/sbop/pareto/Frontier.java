package org.sbop.pareto;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.rule.Named;
import org.sbop.api.run.Run;
import org.sbop.moves.StartingPlans;
import org.sbop.nsga.Archive;
import org.sbop.nsga.Solution;

/** The front of one run, which it hands to the run whenever it changes. Used only between the lanes' rounds. */
final class Frontier {
    final List<Goal> goals;

    /** The run's best seed, free of rules and of an earlier schedule's times and crews. */
    final Plan base;

    private final Run run;
    private final Simulation simulation;
    private final Archive<Genome> archive;
    private final List<Solution<Genome>> seeds;

    Frontier(Run run, int points) {
        this.run = run;
        goals = run.goals().stream().map(Named::service).toList();
        simulation = run.openSimulation();
        archive = new Archive<>(points);
        base = StartingPlans.loose(run, run.best().plan());
        seeds = Stream.concat(run.seeds().stream(), Stream.of(base))
                .map(this::measure)
                .toList();
        addAll(seeds);
    }

    /** Adds a plan that has been scored by another goal, and that nobody changes afterwards. */
    void add(Plan plan) {
        addAll(List.of(measure(plan)));
    }

    void addAll(List<Solution<Genome>> solutions) {
        if (archive.addAll(solutions)) {
            Genome first = archive.members().get(0).genome();
            run.offer(first.plan(), first.score());
            run.offerFront(archive.members().stream()
                    .map(member -> member.genome().plan())
                    .toList());
        }
    }

    /** Adds what other machines have found. Their plans then found blends and breed, like its own. */
    void takeArrivals() {
        addAll(run.arrivals().stream().map(this::measure).toList());
    }

    private Solution<Genome> measure(Plan plan) {
        return Genome.solution(goals, plan, simulation.run(plan));
    }

    int size() {
        return archive.members().size();
    }

    /** The points that a search can go on from: rules would overrule its sequence, and it has one workforce. */
    List<Solution<Genome>> parents() {
        return archive.members().stream().filter(this::changeable).toList();
    }

    /** Those and the seeds; at least one. */
    List<Solution<Genome>> founders() {
        return Stream.concat(parents().stream(), seeds.stream().filter(this::changeable))
                .distinct()
                .toList();
    }

    private boolean changeable(Solution<Genome> solution) {
        Plan plan = solution.genome().plan();
        return plan.rules().isEmpty() && plan.workforce().equals(base.workforce());
    }

    /** By objective, what makes it comparable with the others: its range on the front, or else 1% of its value. */
    double[] scales() {
        double[] scales = new double[goals.size()];
        Arrays.setAll(scales, goal -> {
            DoubleSummaryStatistics values = archive.members().stream()
                    .mapToDouble(member -> member.values()[goal])
                    .summaryStatistics();
            double range = values.getMax() - values.getMin();
            double scale = range > 0 ? range : Math.abs(values.getMin()) / 100;
            return scale > 0 && Double.isFinite(scale) ? scale : 1;
        });
        return scales;
    }
}
