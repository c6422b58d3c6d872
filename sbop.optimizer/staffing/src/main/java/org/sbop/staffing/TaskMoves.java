package org.sbop.staffing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sbop.api.model.Network;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Stint;

/** Random changes to the order, modes and crews of a plan that goes by its sequence. The workforce stays as it is. */
final class TaskMoves {
    private static final int POLICIES = CrewPolicy.values().length;

    private final Experiment experiment;
    private final Trial trial;
    private final Network network;
    private final SplittableRandom random;
    private final ModeTable modes;
    private final Plan plan;

    TaskMoves(Experiment experiment, Trial trial) {
        this.experiment = experiment;
        this.trial = trial;
        network = trial.network();
        random = experiment.random();
        modes = experiment.modes(trial.workforce());
        plan = trial.plan();
    }

    /** Aims at what is late, if anything is, and else at work that starts from the given time on. */
    Plan next(int from) {
        if (!trial.complete()) {
            return Drafts.redrawn(experiment, trial, 0);
        }
        int[] late = IntStream.range(0, network.size())
                .filter(task ->
                        trial.runs(task) && trial.end(task) > network.task(task).due())
                .toArray();
        if (late.length > 0 && random.nextInt(4) > 0) {
            hurry(late[random.nextInt(late.length)]);
            return plan;
        }
        int time = random.nextInt(Math.min(from, trial.end()), trial.end() + 1);
        switch (random.nextInt(10)) {
            case 0 -> {
                return experiment.justified(trial, random.nextBoolean());
            }
            case 1 -> {
                return Drafts.redrawn(experiment, trial, time);
            }
            case 2 -> shift(ofOrder(near(time, 1)[0], time), random.nextBoolean() ? -reach() : reach());
            case 3 -> shift(near(time, few()), random.nextBoolean() ? -reach() : reach());
            case 4 -> Arrays.stream(near(time, many())).forEach(task -> plan.modes()[task] = modes.leanest(task));
            case 5 -> Arrays.stream(near(time, few())).forEach(this::anyMode);
            case 6 -> setPolicy(near(time, many()), random.nextInt(POLICIES));
            case 7 -> setPolicy(near(time, few()), random.nextInt(POLICIES));
            case 8 -> hurry(near(trial.orderEnd(network.task(near(time, 1)[0]).orderIndex()), 1)[0]);
            default -> switchMakerOrHurryLast();
        }
        return plan;
    }

    private void switchMakerOrHurryLast() {
        List<Network.Choice> choices = network.choices();
        if (!choices.isEmpty() && random.nextBoolean()) {
            int choice = random.nextInt(choices.size());
            plan.alternatives()[choice] =
                    random.nextInt(choices.get(choice).makers().size());
        } else {
            hurry(IntStream.range(0, network.size())
                    .boxed()
                    .max(Comparator.comparingInt(trial::end))
                    .orElseThrow());
        }
    }

    private void hurry(int last) {
        int[] chain = trial.drivers(last);
        int[] part = Arrays.copyOf(chain, 1 + random.nextInt(chain.length));
        switch (random.nextInt(6)) {
            case 0 -> shift(ofOrder(last, trial.start(part[part.length - 1])), -reach());
            case 1 -> shift(part, -reach());
            case 2 -> setPolicy(part, random.nextInt(POLICIES));
            case 3 -> shift(ofOrder(near(trial.start(part[part.length - 1]), 1)[0], 0), reach());
            default ->
                Arrays.stream(part)
                        .filter(task -> part.length == 1 || random.nextBoolean())
                        .forEach(task -> plan.modes()[task] = modes.fastest(task));
        }
        free(part);
    }

    private int[] ofOrder(int member, int from) {
        int order = network.task(member).orderIndex();
        return IntStream.range(network.firstTask(order), network.firstTask(order + 1))
                .filter(task -> task == member || trial.end(task) >= from)
                .toArray();
    }

    /** Tasks that follow each other in the sequence, from about that time on. */
    private int[] near(int time, int count) {
        int earlier = (int) IntStream.range(0, network.size())
                .filter(task -> trial.start(task) < time)
                .count();
        int first = Math.max(0, Math.min(network.size() - 1, earlier - random.nextInt(3)));
        return Arrays.copyOfRange(plan.sequence(), first, Math.min(network.size(), first + count));
    }

    private int few() {
        return 1 + random.nextInt(4);
    }

    private int many() {
        return (int) Math.pow(network.size() + 1.0, random.nextDouble(0.3, 1));
    }

    /** A distance in the sequence: short and long ones are about equally likely. */
    private double reach() {
        return 0.5 + Math.pow(network.size(), random.nextDouble(0.2, 1));
    }

    private void anyMode(int task) {
        plan.modes()[task] = modes.usable(task)[random.nextInt(modes.usable(task).length)];
    }

    private void setPolicy(int[] tasks, int policy) {
        Arrays.stream(tasks).forEach(task -> plan.crewPolicies()[task] = (byte) policy);
        free(tasks);
    }

    private void shift(int[] tasks, double distance) {
        double[] keys = Arrays.stream(Drafts.positions(plan)).asDoubleStream().toArray();
        Arrays.stream(tasks).forEach(task -> keys[task] += distance);
        for (int task = keys.length - 1; distance < 0 && task >= 0; task--) {
            for (int before : network.predecessors(task)) {
                keys[before] = Math.min(keys[before], keys[task]);
            }
        }
        plan.sequenceBy(task -> keys[task]);
        free(tasks);
    }

    private void free(int[] tasks) {
        Map<Integer, List<Stint>> stints = new HashMap<>(plan.stints());
        for (int task : tasks) {
            plan.notBefore()[task] = 0;
            stints.remove(task);
        }
        plan.setStints(stints);
    }
}
