package org.sbop.nowait.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The stage of each of a variant's steps, and the visits to stages that follow from it. Nothing changes its arrays. */
public final class Route {
    public final int variant;
    public final int[] stageOfStep;
    public final int visits;

    /** These are by visit. */
    public final int[] stage;

    public final int[] length;

    /** The least time from the start of the visit before to the start of this one. */
    public final int[] lead;

    public Route(Line line, int variant, int[] stageOfStep) {
        this.variant = variant;
        this.stageOfStep = stageOfStep;
        int most = Math.min(stageOfStep.length, line.stages.size());
        stage = new int[most];
        length = new int[most];
        lead = new int[most];
        List<Line.Step> steps = line.steps(variant);
        int last = -1;
        for (int step = 0; step < stageOfStep.length; step++) {
            if (last < 0 || stage[last] != stageOfStep[step]) {
                stage[++last] = stageOfStep[step];
                lead[last] = last == 0 ? 0 : length[last - 1] + line.transport[stage[last - 1]][stage[last]];
            }
            length[last] += steps.get(step).seconds();
        }
        visits = last + 1;
    }

    /** A product on this route, given the machine and the start of each visit. */
    public Timetable.Passage passage(IntUnaryOperator machine, IntUnaryOperator start) {
        List<Timetable.Visit> all = new ArrayList<>();
        int step = 0;
        for (int visit = 0; visit < visits; visit++) {
            int first = step;
            while (step < stageOfStep.length && stageOfStep[step] == stage[visit]) {
                step++;
            }
            int from = start.applyAsInt(visit);
            all.add(new Timetable.Visit(
                    stage[visit], machine.applyAsInt(visit), from, from + length[visit], first, step));
        }
        return new Timetable.Passage(variant, all);
    }
}
