package org.sbop.workforce;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.staffing.Experiment;
import org.sbop.staffing.LocalSearch;
import org.sbop.staffing.Trial;
import org.sbop.staffing.TrialRunner;
import org.sbop.staffing.Usage;
import org.sbop.staffing.WorkforceEdits;

/**
 * Phase 3: makes the work and the capacity curve cover each other. From a point in time it plans again, and takes
 * people off the shifts that they have little to do in; the work before that point stays as it is.
 */
final class CurveFitting {
    private static final int SQUEEZES = 2;
    private static final int EVALUATIONS_FOR_A_RESTART = 8;
    private static final int RESTARTS_FOR_A_POINT = 8;
    private static final int POINTS = 8;
    private static final int EVALUATIONS_TO_LEVEL = 64;

    private final TrialRunner runner;
    private final WorkforceEdits edits;
    private final LocalSearch localSearch;

    CurveFitting(TrialRunner runner, WorkforceEdits edits) {
        this.runner = runner;
        this.edits = edits;
        localSearch = new LocalSearch(runner);
    }

    Trial run(Trial start) {
        int now = runner.network().scenario().now();
        Trial current = release(start);
        for (int point = 0; point < POINTS; point++) {
            int from = now + (int) ((long) Math.max(0, current.end() - now) * point / POINTS);
            for (int tried = 0;
                    tried < RESTARTS_FOR_A_POINT && !edits.flexible().isEmpty();
                    tried += runner.width()) {
                current = runner.betterOf(
                        current,
                        runner.bestOf(runner.tryAll(
                                Collections.nCopies(runner.width(), current),
                                EVALUATIONS_FOR_A_RESTART,
                                (experiment, trial) -> restart(experiment, trial, from))));
            }
            current = release(localSearch.improve(current, from, EVALUATIONS_TO_LEVEL));
            runner.endCycle(current);
        }
        return current;
    }

    /** Takes people off the shifts in which they do nothing. */
    Trial release(Trial trial) {
        if (edits.flexible().isEmpty()) {
            return trial;
        }
        Workforce needed =
                new Usage(runner.withSchedule(trial), edits).withoutIdleShifts(Resource::min, 0, new Span(0, 0));
        return localSearch.keepWhatPays(trial, List.of(workforce -> needed), 1);
    }

    private void restart(Experiment experiment, Trial trial, int from) {
        SplittableRandom random = experiment.random();
        Resource resource = edits.flexible().get(random.nextInt(edits.flexible().size()));
        int length = (int) (Time.DAY * Math.pow(1 + Math.max(0.0, trial.end() - from) / Time.DAY, random.nextDouble()));
        Span window = new Span(from, from + length);
        Plan plan = trial.plan();
        switch (random.nextInt(6)) {
            case 0 -> {
                plan = localSearch.varied(experiment, trial, from);
                plan.setWorkforce(edits.recall(plan.workforce(), from));
            }
            case 1 -> plan.setWorkforce(edits.recall(edits.add(plan.workforce(), resource), resource, from));
            case 2, 3 -> plan.setWorkforce(lowered(plan.workforce(), resource, window));
            default -> {
                // The capacity stays, and only the shifts with little work go.
            }
        }
        Trial current = experiment.runWithSchedule(plan);
        double share = random.nextDouble(0.1, 0.7);
        for (int step = 0; step <= SQUEEZES && current.complete(); step++) {
            Plan next = current.plan();
            next.setWorkforce(
                    new Usage(current, edits).withoutIdleShifts(Resource::min, step < SQUEEZES ? share : 0, window));
            if (!next.workforce().equals(current.workforce())) {
                current = experiment.runWithSchedule(next);
            }
        }
    }

    /** The resource's curve lowered by one unit within the window, so that idle colleagues take over. */
    private Workforce lowered(Workforce workforce, Resource resource, Span window) {
        List<Span> shifts = edits.book().shifts(resource).stream()
                .filter(shift -> Spans.overlap(shift, window))
                .toList();
        for (int number = workforce.count(resource); number > resource.min() && !shifts.isEmpty(); number--) {
            String unit = WorkforceEdits.unit(resource, number);
            List<Span> whole = List.of(new Span(
                    shifts.get(0).start(), shifts.get(shifts.size() - 1).end()));
            List<Span> onDuty = Spans.minus(
                    edits.book().duty(resource, workforce), workforce.off().getOrDefault(unit, List.of()));
            if (Spans.covered(onDuty, whole.get(0)) > 0) {
                return edits.takeOff(workforce, unit, whole);
            }
        }
        return workforce;
    }
}
