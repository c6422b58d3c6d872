package org.sbop.nowait.search;

import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.StageChoices;

/** Values that no schedule of a line can beat, from the work that its stages must do. */
public final class WorkBounds {
    private WorkBounds() {}

    public static long of(Line line, StageChoices choices, Criterion criterion) {
        long bound = 0;
        for (Line.Variant variant : line.variants) {
            bound = criterion == Criterion.MAKESPAN
                    ? Math.max(bound, variant.work())
                    : bound + variant.quantity() * Criterion.periods(0, variant.work());
        }
        for (int first = 0; first < line.stages.size(); first++) {
            for (int last = first; last < line.stages.size(); last++) {
                // With one route for each variant, runs of several stages add nothing to single ones.
                if (last == first || !choices.settled()) {
                    bound = Math.max(bound, ofStages(line, choices, criterion, first, last));
                }
            }
        }
        return bound;
    }

    /** The machines of these stages share evenly the work that must be done there, once the first product has come. */
    private static long ofStages(Line line, StageChoices choices, Criterion criterion, int first, int last) {
        long work = 0;
        long head = Long.MAX_VALUE;
        long tail = Long.MAX_VALUE;
        for (int variant = 0; variant < line.variants.size(); variant++) {
            long before = 0;
            long within = 0;
            long after = 0;
            for (int step = 0; step < line.steps(variant).size(); step++) {
                int seconds = line.steps(variant).get(step).seconds();
                if (choices.earliest(variant, step) < first) {
                    before += seconds;
                } else if (choices.latest(variant, step) > last) {
                    after += seconds;
                } else {
                    within += seconds;
                }
            }
            if (within > 0) {
                work += within * line.variants.get(variant).quantity();
                head = Math.min(head, before);
                tail = Math.min(tail, after);
            }
        }
        if (work == 0) {
            return 0;
        }
        int machines = line.stages.subList(first, last + 1).stream()
                .mapToInt(Line.Stage::machines)
                .sum();
        long each = work / machines;
        long rest = work % machines;
        return criterion == Criterion.MAKESPAN
                ? head + each + Long.signum(rest) + tail
                : machines * Criterion.periods(head, each) + rest * (head + each + 1);
    }
}
