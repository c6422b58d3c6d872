package org.sbop.nowait.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.cpsat.CpSat;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;

/**
 * One product's route and times, for CP-SAT. A stage that it skips is passed in no time, at the moment it leaves the
 * stage before.
 */
final class ProductModel {
    final int variant;

    /** These are by stage. */
    final Literal[] visits;

    final IntVar[] start;
    final IntVar[] length;
    final IntVar[] end;

    /** The time in the buffer before it. */
    final IntVar[] waiting;

    private final Line line;
    private final CpModel model;
    private final List<Line.Step> steps;
    private final int stages;
    private final long horizon;

    /** By step and stage. */
    private final Literal[][] doneAt;

    /** @param assigned by operation and stage */
    ProductModel(Line line, StageChoices choices, CpModel model, int variant, Literal[][] assigned, long horizon) {
        this.line = line;
        this.model = model;
        this.variant = variant;
        this.horizon = horizon;
        steps = line.steps(variant);
        stages = line.stages.size();
        doneAt = new Literal[steps.size()][stages];
        visits = new Literal[stages];
        start = new IntVar[stages];
        length = new IntVar[stages];
        end = new IntVar[stages];
        waiting = new IntVar[stages];
        for (int step = 0; step < steps.size(); step++) {
            chooseStage(choices, step, assigned[steps.get(step).operation()]);
        }
        for (int stage = 0; stage < stages; stage++) {
            addVisit(stage);
        }
        chainVisits();
    }

    private void chooseStage(StageChoices choices, int step, Literal[] assigned) {
        for (int stage = 0; stage < stages; stage++) {
            if (!choices.possible(variant, step, stage)) {
                doneAt[step][stage] = model.falseLiteral();
            } else if (line.fixedRoutes) {
                doneAt[step][stage] = assigned[stage];
            } else {
                doneAt[step][stage] = model.newBoolVar("");
                model.addImplication(doneAt[step][stage], assigned[stage]);
            }
        }
        model.addEquality(LinearExpr.sum(doneAt[step]), 1);
        for (int stage = choices.earliest(variant, step);
                step > 0 && stage < choices.latest(variant, step - 1);
                stage++) {
            model.addLessOrEqual(doneBy(step, stage), doneBy(step - 1, stage));
        }
    }

    private LinearExpr doneBy(int step, int stage) {
        return LinearExpr.sum(Arrays.copyOf(doneAt[step], stage + 1));
    }

    private void addVisit(int stage) {
        Literal[] here = Arrays.stream(doneAt).map(step -> step[stage]).toArray(Literal[]::new);
        visits[stage] = model.newBoolVar("");
        model.addMaxEquality(visits[stage], here);
        length[stage] = model.newIntVar(0, line.variants.get(variant).work(), "");
        model.addEquality(
                length[stage],
                LinearExpr.weightedSum(
                        here, steps.stream().mapToLong(Line.Step::seconds).toArray()));
        start[stage] = model.newIntVar(0, horizon, "");
        end[stage] = model.newIntVar(0, horizon, "");
        model.addEquality(end[stage], LinearExpr.newBuilder().add(start[stage]).add(length[stage]));
        waiting[stage] = model.newIntVar(0, stage > 0 && line.stages.get(stage).buffer() > 0 ? horizon : 0, "");
    }

    /** The visits form a path, whose hops give the transport times. */
    private void chainVisits() {
        LinearExprBuilder[] leaving =
                Stream.generate(LinearExpr::newBuilder).limit(stages).toArray(LinearExprBuilder[]::new);
        for (int to = 1; to < stages; to++) {
            LinearExprBuilder arrival = LinearExpr.newBuilder().add(end[to - 1]).add(waiting[to]);
            LinearExprBuilder entering = LinearExpr.newBuilder();
            List<Literal> noHop = new ArrayList<>();
            for (int from = 0; from < to; from++) {
                BoolVar hop = hop(from, to);
                arrival.addTerm(hop, line.transport[from][to]);
                entering.add(hop);
                leaving[from].add(hop);
                noHop.add(hop.not());
            }
            model.addLessOrEqual(entering, visits[to]);
            model.addEquality(start[to], arrival);
            model.addEquality(waiting[to], 0).onlyEnforceIf(noHop.toArray(Literal[]::new));
        }
        for (int from = 0; from < stages - 1; from++) {
            model.addLessOrEqual(leaving[from], visits[from]);
        }
    }

    /** Whether it visits both stages, and none between them. */
    private BoolVar hop(int from, int to) {
        Literal[] conditions = IntStream.rangeClosed(from, to)
                .mapToObj(stage -> stage == from || stage == to ? visits[stage] : visits[stage].not())
                .toArray(Literal[]::new);
        BoolVar hop = model.newBoolVar("");
        model.addBoolAnd(conditions).onlyEnforceIf(hop);
        model.addBoolAnd(new Literal[] {hop}).onlyEnforceIf(conditions);
        return hop;
    }

    /** Adds its periods, which are linear in the time that each step is put off by. */
    void addPeriodsTo(LinearExprBuilder sum) {
        LinearArgument before = start[0];
        for (int step = 0; step < steps.size(); step++) {
            IntVar putOff = model.newIntVar(0, horizon, "");
            model.addGreaterOrEqual(putOff, before);
            LinearExprBuilder worked = LinearExpr.newBuilder().add(putOff);
            for (int stage = 0; stage < stages; stage++) {
                model.addEquality(worked, start[stage]).onlyEnforceIf(doneAt[step][stage]);
                worked.add(length[stage]);
            }
            sum.addTerm(putOff, steps.get(step).seconds());
            before = putOff;
        }
        sum.add(Criterion.periods(0, line.variants.get(variant).work()));
    }

    Route route(CpSat.Solution solution) {
        int[] stageOfStep = new int[steps.size()];
        for (int step = 0; step < stageOfStep.length; step++) {
            while (solution.applyAsLong(doneAt[step][stageOfStep[step]]) == 0) {
                stageOfStep[step]++;
            }
        }
        return new Route(line, variant, stageOfStep);
    }
}
