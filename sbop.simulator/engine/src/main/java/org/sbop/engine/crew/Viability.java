package org.sbop.engine.crew;

import org.sbop.engine.tasks.TaskTable;

/** Which tasks could run with a workforce: those with a usable mode, whose articles can be had. */
public final class Viability {
    private final TaskTable table;
    private final boolean[] viable;

    Viability(Hall hall) {
        table = hall.table;
        viable = new boolean[table.size];
        for (int task = 0; task < viable.length; task++) {
            viable[task] = !table.alternatives.excluded(task) && hall.probe().usableModes(task).length > 0;
            for (int account : table.accounts.articles[task]) {
                viable[task] &= table.accounts.sizes[account] > 0;
            }
            for (int choice : table.alternatives.used[task]) {
                viable[task] &= firstViableMaker(choice) >= 0;
            }
        }
    }

    public boolean of(int task) {
        return viable[task];
    }

    /** Its position among the choice's makers, or -1. */
    public int firstViableMaker(int choice) {
        int[] makers = table.alternatives.makers[choice];
        for (int maker = 0; maker < makers.length; maker++) {
            if (viable[makers[maker]]) {
                return maker;
            }
        }
        return -1;
    }
}
