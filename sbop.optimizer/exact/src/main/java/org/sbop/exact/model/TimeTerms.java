package org.sbop.exact.model;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.stream.IntStream;
import org.sbop.exact.problem.DueDate;
import org.sbop.exact.problem.ModelledObjective;
import org.sbop.exact.problem.Problem;

/** The objectives that count time, in ticks. Orders that a model leaves for later do not count. */
public final class TimeTerms {
    private TimeTerms() {}

    /** The problem's own aim. */
    public static Sum aim(Model model) {
        return switch (model.problem.aim) {
            case MAKESPAN -> new Sum().add(model.makespan(), 1);
            case TARDINESS -> tardiness(model);
            case LEAD_TIME, PROJECT_DELAY -> addEnds(model, new Sum());
            case COST -> new CostTerms(model).total();
        };
    }

    public static Sum addEnds(Model model, Sum sum) {
        IntStream.range(0, model.problem.network.orderCount())
                .filter(model::plans)
                .forEach(order -> sum.add(model.orderEnd(order), 1));
        return sum;
    }

    private static Sum tardiness(Model model) {
        Sum sum = new Sum();
        model.problem.dueDates.forEach(date -> sum.add(late(model, date), 1));
        return sum;
    }

    static LinearArgument late(Model model, DueDate date) {
        Problem problem = model.problem;
        LinearArgument end = model.lastEnd(date.first(), date.limit());
        long due = problem.ticks(date.due());
        TaskVariables only = date.limit() == date.first() + 1 ? model.job(date.first()) : null;
        if (!(end instanceof IntVar)) {
            boolean skipped = date.limit() == date.first() + 1 && only == null && !model.scope.known.has(date.first());
            return LinearExpr.constant(skipped ? 0 : Math.max(0, end.build().getOffset() - due));
        }
        IntVar late = model.cp.newIntVar(0, Math.max(0, problem.ticks(problem.until) - due), "");
        LinearExpr excess = LinearExpr.affine(end, 1, -due);
        if (date.bonus() > date.penalty() && problem.aim == ModelledObjective.COST) {
            // Its coefficient is negative then, so nothing presses it down.
            model.cp.addMaxEquality(late, new LinearArgument[] {excess, LinearExpr.constant(0)});
        } else if (only != null) {
            only.constrain(model.cp.addGreaterOrEqual(late, excess), only.runs);
        } else {
            model.cp.addGreaterOrEqual(late, excess);
        }
        return late;
    }
}
