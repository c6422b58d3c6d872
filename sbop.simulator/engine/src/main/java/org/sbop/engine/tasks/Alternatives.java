package org.sbop.engine.tasks;

import java.util.Arrays;
import java.util.List;
import org.sbop.api.model.Network;
import org.sbop.api.model.Task;
import org.sbop.engine.support.IntList;

/** Works out which tasks run, from the makers that a plan chooses. Immutable. */
public final class Alternatives {
    private static final int[] NO_CHOICES = {};

    /** By task: the choice that it is a maker of, or -1 if it always runs. */
    public final int[] choiceOf;

    /** By task: the choices whose articles it uses. */
    public final int[][] used;

    public final int[][] makers;
    public final boolean[] isProduct;

    private final int[][] users;

    /** By choice: the maker that is pinned or has begun, or -1. */
    private final int[] settled;

    Alternatives(Network network) {
        List<Network.Choice> choices = network.choices();
        choiceOf = new int[network.size()];
        used = new int[network.size()][];
        Arrays.fill(choiceOf, -1);
        Arrays.fill(used, NO_CHOICES);
        makers = new int[choices.size()][];
        users = new int[choices.size()][];
        isProduct = new boolean[choices.size()];
        settled = new int[choices.size()];
        Arrays.fill(settled, -1);
        for (int choice = 0; choice < choices.size(); choice++) {
            makers[choice] =
                    choices.get(choice).makers().stream().mapToInt(Task::index).toArray();
            users[choice] =
                    choices.get(choice).users().stream().mapToInt(Task::index).toArray();
            isProduct[choice] = choices.get(choice).product();
            for (int maker : makers[choice]) {
                choiceOf[maker] = choice;
                if (network.pin(maker).isPresent() || network.progress(maker).isPresent()) {
                    settled[choice] = maker;
                }
            }
            for (int user : users[choice]) {
                used[user] = Arrays.copyOf(used[user], used[user].length + 1);
                used[user][used[user].length - 1] = choice;
            }
        }
    }

    public boolean any() {
        return makers.length > 0;
    }

    /** Whether the task runs in every plan, as far as that shows without following articles. */
    public boolean certain(int task) {
        return choiceOf[task] < 0 || settled[choiceOf[task]] == task;
    }

    /** Whether another maker of its article is pinned or has begun. */
    public boolean excluded(int task) {
        return !certain(task) && settled[choiceOf[task]] >= 0;
    }

    /** Fills {@code runs}, and adds to {@code orphans} the pinned makers whose article nothing needs. */
    void resolve(int[] chosen, boolean[] runs, IntList orphans) {
        // Users have higher numbers than makers, so they are decided first.
        for (int task = runs.length - 1; task >= 0; task--) {
            int choice = choiceOf[task];
            if (choice < 0) {
                runs[task] = true;
            } else if (settled[choice] >= 0) {
                runs[task] = settled[choice] == task;
                if (runs[task] && !needed(choice, runs)) {
                    orphans.add(task);
                }
            } else {
                runs[task] = makers[choice][chosen[choice]] == task && needed(choice, runs);
            }
        }
    }

    private boolean needed(int choice, boolean[] runs) {
        for (int user : users[choice]) {
            if (runs[user]) {
                return true;
            }
        }
        return isProduct[choice];
    }
}
