package org.sbop.workforce;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.staffing.Drafts;
import org.sbop.staffing.Experiment;
import org.sbop.staffing.Recipe;
import org.sbop.staffing.Trial;
import org.sbop.staffing.TrialRunner;
import org.sbop.staffing.Usage;
import org.sbop.staffing.WorkforceEdits;

/**
 * The coarse half of phase 2. It changes the counts a head at a time, and drafts the plan afresh for each, since a plan
 * that is tuned to one workforce makes every other look bad.
 */
final class Sizing {
    private static final int EVALUATIONS_FOR_A_SKETCH = 3;
    private static final int SKETCHES_WITHOUT_GAIN = 12;
    private static final int MORE_FOR_EACH_RESOURCE = 10;

    /** @param share shifts in which at most this share is worked are given up */
    private record Sketch(Workforce workforce, Recipe recipe, double share) {}

    private final TrialRunner runner;
    private final WorkforceEdits edits;
    private final Trial model;
    private final SplittableRandom random;

    Sizing(TrialRunner runner, WorkforceEdits edits, Trial model) {
        this.runner = runner;
        this.edits = edits;
        this.model = model;
        random = new SplittableRandom(runner.run().seed() + runner.evaluations());
    }

    /** @param until the share of the budget at which to stop */
    Trial run(double until) {
        Workforce everybody = edits.recall(model.workforce(), 0);
        List<Sketch> sketches = new ArrayList<>();
        for (Plan.Method method : Plan.Method.values()) {
            Stream.of(CrewPolicy.INTERNAL, CrewPolicy.EXPERTS)
                    .forEach(policy -> sketches.add(new Sketch(everybody, Recipe.thrifty(policy, method), 0.3)));
        }
        List<Trial> trials = runner.tryAll(sketches, EVALUATIONS_FOR_A_SKETCH, this::draw);
        Trial best = runner.bestOf(trials);
        Sketch leader = sketches.get(trials.indexOf(best));
        int patience = SKETCHES_WITHOUT_GAIN
                + MORE_FOR_EACH_RESOURCE * edits.flexible().size();
        for (int idle = 0; idle < patience && runner.run().progress() < until; idle += runner.width()) {
            Sketch from = leader;
            List<Sketch> next =
                    Stream.generate(() -> varied(from)).limit(runner.width()).toList();
            trials = runner.tryAll(next, EVALUATIONS_FOR_A_SKETCH, this::draw);
            Trial found = runner.bestOf(trials);
            if (runner.better(found, best)) {
                best = found;
                leader = next.get(trials.indexOf(found));
                idle = 0;
                runner.endCycle(best);
            }
        }
        return best;
    }

    private Sketch varied(Sketch sketch) {
        List<Resource> flexible = edits.flexible();
        Workforce workforce = sketch.workforce();
        int kind = flexible.isEmpty() ? 0 : random.nextInt(8);
        if (kind >= 3 && kind != 7) {
            workforce = edits.remove(workforce, flexible.get(random.nextInt(flexible.size())));
        }
        if (kind >= 5) {
            workforce = edits.add(workforce, flexible.get(random.nextInt(flexible.size())));
        }
        return workforce.equals(sketch.workforce())
                ? new Sketch(
                        workforce, sketch.recipe().varied(random), kind == 2 ? random.nextDouble(0.7) : sketch.share())
                : new Sketch(workforce, sketch.recipe(), sketch.share());
    }

    private void draw(Experiment experiment, Sketch sketch) {
        Trial current =
                experiment.runWithSchedule(Drafts.draft(experiment, model, sketch.workforce(), sketch.recipe()));
        for (int step = 1; step < EVALUATIONS_FOR_A_SKETCH && current.complete(); step++) {
            Plan next = current.plan();
            next.setWorkforce(new Usage(current, edits)
                    .withoutIdleShifts(Resource::min, step == 1 ? sketch.share() : 0, new Span(0, Time.HORIZON)));
            if (!next.workforce().equals(current.workforce())) {
                current = step == 1 ? experiment.runWithSchedule(next) : experiment.run(next);
            }
        }
    }
}
