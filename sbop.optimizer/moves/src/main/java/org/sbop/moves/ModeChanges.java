package org.sbop.moves;

import java.util.List;
import java.util.SplittableRandom;
import org.sbop.api.model.Network;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;

/** Changes modes and alternatives without overdrawing budgets or supplies. */
final class ModeChanges {
    private static final int TRIES = 12;

    private final SearchSpace space;
    private final Simulation simulation;
    private final SplittableRandom random;

    ModeChanges(Lane lane) {
        space = lane.space;
        simulation = lane.simulation;
        random = lane.random;
    }

    int otherMode(Plan plan, int task) {
        int[] usable = space.usableModes[task];
        int mode = usable[random.nextInt(usable.length - 1)];
        return mode == plan.modes()[task] ? usable[usable.length - 1] : mode;
    }

    /** Gives a task another mode, and others too where a budget asks for that. */
    boolean change(Plan plan, int task) {
        if (space.usableModes[task].length < 2) {
            return false;
        }
        double allowed = space.budgets ? simulation.overdraft(plan) : 0;
        plan.modes()[task] = otherMode(plan, task);
        return !space.budgets || compensate(plan, task, allowed, TRIES);
    }

    boolean changeBoth(Plan plan, int first, int second) {
        if (space.usableModes[first].length < 2 || space.usableModes[second].length < 2) {
            return false;
        }
        double allowed = space.budgets ? simulation.overdraft(plan) : 0;
        plan.modes()[first] = otherMode(plan, first);
        plan.modes()[second] = otherMode(plan, second);
        return !space.budgets || compensate(plan, first, allowed, TRIES);
    }

    /** Changes other tasks' modes, where that helps, until the overdraft is no more than allowed. */
    boolean compensate(Plan plan, int except, double allowed, int tries) {
        double overdraft = simulation.overdraft(plan);
        int[] modes = plan.modes();
        for (int left = tries; overdraft > allowed && left > 0 && space.hasModes(); left--) {
            int task = except < 0 || space.sharedBudgets
                    ? space.multiMode[random.nextInt(space.multiMode.length)]
                    : sibling(except);
            if (task != except && space.usableModes[task].length > 1) {
                int old = modes[task];
                modes[task] = otherMode(plan, task);
                double changed = simulation.overdraft(plan);
                if (changed < overdraft) {
                    overdraft = changed;
                } else {
                    modes[task] = old;
                }
            }
        }
        return overdraft <= allowed;
    }

    /** A random task of the same order. */
    int sibling(int task) {
        int order = space.orderOf[task];
        return random.nextInt(space.network.firstTask(order), space.network.firstTask(order + 1));
    }

    /** Picks another maker for an article that is needed, and at times new makers for what that one uses. */
    boolean changeAlternative(Plan plan, boolean[] runs) {
        List<Network.Choice> choices = space.network.choices();
        int choice = space.openChoices[random.nextInt(space.openChoices.length)];
        List<Task> makers = choices.get(choice).makers();
        int old = makers.get(plan.alternatives()[choice]).index();
        if (!runs[old]) {
            return false;
        }
        double allowed = simulation.overdraft(plan);
        plan.alternatives()[choice] =
                (plan.alternatives()[choice] + 1 + random.nextInt(makers.size() - 1)) % makers.size();
        int order = space.orderOf[old];
        for (int step : new int[] {-1, 1}) {
            for (int near = choice + step;
                    near >= 0
                            && near < choices.size()
                            && choices.get(near).makers().get(0).orderIndex() == order;
                    near += step) {
                List<Task> others = choices.get(near).makers();
                if (!runs[others.get(plan.alternatives()[near]).index()]) {
                    plan.alternatives()[near] = random.nextInt(others.size());
                }
            }
        }
        return space.usableModes[makers.get(plan.alternatives()[choice]).index()].length > 0
                && compensate(plan, old, allowed, TRIES);
    }
}
