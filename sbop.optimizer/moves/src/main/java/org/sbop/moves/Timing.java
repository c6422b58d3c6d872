package org.sbop.moves;

import java.util.Arrays;
import org.sbop.api.plan.Outcome;

/** When each task ran in an evaluated plan; unlike an outcome, it lasts. */
public final class Timing {
    public final int[] start;
    final int[] end;
    final boolean[] runs;

    public Timing(int size) {
        start = new int[size];
        end = new int[size];
        runs = new boolean[size];
        Arrays.fill(runs, true);
    }

    public void read(Outcome outcome) {
        for (int task = 0; task < start.length; task++) {
            runs[task] = outcome.runs(task);
            start[task] = outcome.start(task);
            end[task] = outcome.end(task);
        }
    }
}
