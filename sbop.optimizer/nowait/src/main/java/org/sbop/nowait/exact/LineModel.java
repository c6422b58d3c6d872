package org.sbop.nowait.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sbop.api.design.DesignRun;
import org.sbop.cpsat.CpSat;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;
import org.sbop.nowait.line.Timetable;
import org.sbop.nowait.search.Incumbent;
import org.sbop.nowait.search.SolverProof;

/** Feeders, routes and schedule in one model for CP-SAT: Magiera's M1 and M2, with intervals in place of periods. */
public final class LineModel {
    private final Line line;
    private final Incumbent incumbent;
    private final CpModel model = new CpModel();
    private final List<ProductModel> products = new ArrayList<>();
    private final List<StageModel> stages = new ArrayList<>();

    public LineModel(Line line, StageChoices choices, Incumbent incumbent) {
        this.line = line;
        this.incumbent = incumbent;
        boolean makespan = incumbent.criterion == Criterion.MAKESPAN;
        long horizon = makespan ? incumbent.value() - 1 : line.horizon();
        Literal[][] assigned = assignOperations(choices);
        for (int variant : line.products) {
            ProductModel product = new ProductModel(line, choices, model, variant, assigned, horizon);
            if (!products.isEmpty() && products.get(products.size() - 1).variant == variant) {
                model.addLessOrEqual(products.get(products.size() - 1).start[0], product.start[0]);
            }
            products.add(product);
        }
        for (int stage = 0; stage < line.stages.size(); stage++) {
            stages.add(new StageModel(line, model, stage, products, horizon));
        }
        model.minimize(makespan ? makespan(horizon) : periodSum());
    }

    private Literal[][] assignOperations(StageChoices choices) {
        Literal[][] assigned = new Literal[line.operations.size()][line.stages.size()];
        for (int stage = 0; stage < line.stages.size(); stage++) {
            LinearExprBuilder space = LinearExpr.newBuilder();
            for (int operation = 0; operation < assigned.length; operation++) {
                assigned[operation][stage] = choices.isOpen(operation, stage)
                        ? model.trueLiteral()
                        : choices.possible(operation, stage) ? model.newBoolVar("") : model.falseLiteral();
                space.addTerm(assigned[operation][stage], line.space[operation][stage]);
            }
            if (line.stages.get(stage).room() < Line.UNLIMITED) {
                model.addLessOrEqual(space, line.stages.get(stage).room());
            }
        }
        return assigned;
    }

    private LinearArgument makespan(long horizon) {
        IntVar makespan = model.newIntVar(0, horizon, "");
        products.forEach(product -> model.addLessOrEqual(product.end[line.stages.size() - 1], makespan));
        for (int stage = 0; stage < line.stages.size(); stage++) {
            LinearExprBuilder load = LinearExpr.newBuilder();
            for (ProductModel product : products) {
                load.add(product.length[stage]);
            }
            model.addLessOrEqual(
                    load, LinearExpr.term(makespan, line.stages.get(stage).machines()));
        }
        return makespan;
    }

    private LinearArgument periodSum() {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        products.forEach(product -> product.addPeriodsTo(sum));
        model.addLessThan(sum, incumbent.value());
        return sum;
    }

    public void solve(DesignRun run, double share) {
        SatParameters.Builder settings = CpSat.settings(run, share).setLinearizationLevel(0);
        if (settings.getNumWorkers() > 1 && settings.getNumWorkers() <= 4) {
            settings.addAllSubsolvers(List.of("no_lp", "default_lp", "quick_restart_no_lp"))
                    .setNumFullSubsolvers(settings.getNumWorkers());
        }
        SolverProof.attempt(run, model, settings, incumbent, value -> value, this::timetable);
    }

    private Timetable timetable(CpSat.Solution solution) {
        List<int[]> machines =
                stages.stream().map(stage -> stage.machines(solution)).toList();
        return new Timetable(IntStream.range(0, products.size())
                .mapToObj(number -> {
                    ProductModel product = products.get(number);
                    Route route = product.route(solution);
                    return route.passage(visit -> machines.get(route.stage[visit])[number], visit ->
                            (int) solution.applyAsLong(product.start[route.stage[visit]]));
                })
                .toList());
    }
}
