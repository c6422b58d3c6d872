package org.sbop.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.staffing.ModeTable;
import org.sbop.staffing.Trial;
import org.sbop.staffing.WorkforceEdits;

/** Predicts the work centres' hours from the modes, and changes modes and counts to meet the targets. */
final class LoadModel {
    private static final int PASSES = 6;

    private final Trial trial;
    private final Targets targets;
    private final Network network;
    /** By skill and resource: the seconds that its units work for each second that a mode needs the skill. */
    private final Map<String, double[]> suppliers = new HashMap<>();

    private final double[] worked;
    private final double[] onDuty;
    private final Plan plan;

    /**
     * @param trial with its schedule
     * @param stretch the expected time on duty, as a multiple of the trial's
     */
    LoadModel(Trial trial, Targets targets, double stretch) {
        this.trial = trial;
        this.targets = targets;
        network = trial.network();
        plan = trial.plan();
        worked = new double[network.scenario().resources().size()];
        onDuty = new double[worked.length];
        Arrays.setAll(worked, resource -> (double) trial.worked(resource));
        Arrays.setAll(onDuty, resource -> stretch * trial.onDuty(resource));
        observeSuppliers();
    }

    private void observeSuppliers() {
        List<Resource> resources = network.scenario().resources();
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, worked.length)
                .forEach(index -> positions.put(resources.get(index).id(), index));
        Map<String, Double> needed = new HashMap<>();
        for (Schedule.Entry entry : trial.schedule().entries()) {
            Mode mode =
                    network.find(entry.task()).orElseThrow().activity().modes().get(entry.mode());
            mode.needs().forEach((skill, units) -> needed.merge(skill, (double) units * mode.duration(), Double::sum));
            entry.segments()
                    .forEach(segment -> segment.crew().bySkill().forEach((skill, units) -> {
                        for (String unit : units) {
                            int mark = unit.lastIndexOf('#');
                            Integer resource = positions.get(unit.substring(0, mark));
                            if (resource != null && unit.charAt(mark + 1) != 's') {
                                suppliers.computeIfAbsent(skill, key -> new double[worked.length])[resource] +=
                                        segment.end() - segment.start();
                            }
                        }
                    }));
        }
        suppliers.forEach((skill, seconds) ->
                Arrays.setAll(seconds, resource -> seconds[resource] / Math.max(1, needed.getOrDefault(skill, 0.0))));
    }

    /** A skill that nobody has used yet is taken to be shared by head count. */
    private double[] suppliers(String skill) {
        return suppliers.computeIfAbsent(skill, key -> {
            List<Resource> resources = network.scenario().resources();
            double heads = resources.stream()
                    .filter(resource -> resource.skills().containsKey(skill))
                    .mapToInt(Resource::count)
                    .sum();
            return resources.stream()
                    .mapToDouble(resource -> resource.count()
                            / Math.max(1, heads)
                            / resource.skills().getOrDefault(skill, Double.POSITIVE_INFINITY))
                    .toArray();
        });
    }

    /** Gives each work centre the count that comes closest to its target. */
    void resize(WorkforceEdits edits) {
        for (int centre : targets.centres()) {
            Resource resource = network.scenario().resources().get(centre);
            int count = plan.workforce().count(resource);
            if (count > 0 && onDuty[centre] > 0) {
                long wanted = Math.max(1, Math.round(count * worked[centre] / onDuty[centre] / targets.share(centre)));
                wanted = Math.max(resource.min(), Math.min(resource.max(), wanted));
                for (long step = Math.abs(wanted - count); step > 0; step--) {
                    plan.setWorkforce(
                            wanted > count
                                    ? edits.add(plan.workforce(), resource)
                                    : edits.remove(plan.workforce(), resource));
                }
                onDuty[centre] *= (double) wanted / count;
            }
        }
    }

    /** Changes modes one at a time while the prediction comes closer to the targets. */
    Plan steer(ModeTable modes, Plan wanted, SplittableRandom random) {
        List<Integer> tasks = IntStream.range(0, network.size())
                .filter(task -> trial.runs(task) && modes.usable(task).length > 1)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        tasks.forEach(task -> setMode(task, wanted.modes()[task]));
        Collections.shuffle(tasks, new Random(random.nextLong()));
        int[] centres = targets.centres();
        for (int pass = 0; pass < PASSES; pass++) {
            for (int task : tasks) {
                for (int mode : modes.usable(task)) {
                    int old = plan.modes()[task];
                    double before = error(centres);
                    setMode(task, mode);
                    if (error(centres) >= before - 1e-9) {
                        setMode(task, old);
                    }
                }
            }
        }
        return plan;
    }

    private void setMode(int task, int mode) {
        book(task, -1);
        plan.modes()[task] = mode;
        book(task, 1);
    }

    private void book(int task, int sign) {
        Mode mode = network.task(task).activity().modes().get(plan.modes()[task]);
        mode.needs().forEach((skill, units) -> {
            double[] shares = suppliers(skill);
            for (int resource = 0; resource < worked.length; resource++) {
                worked[resource] += shares[resource] * sign * units * mode.duration();
            }
        });
    }

    private double error(int[] centres) {
        double squares = 0;
        for (int centre : centres) {
            squares += Math.pow(targets.excess(centre, worked[centre], onDuty[centre]), 2);
        }
        return squares;
    }
}
