package org.sbop.runs;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.result.Result;
import org.sbop.api.result.Verifier;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Job;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.rules.Catalogue;
import org.sbop.verifier.ScheduleVerifier;

/** Planners wired by hand, with the real engine and a blind search. */
public final class Planners {
    private Planners() {}

    public static RunPlanner standard() {
        return with(new ScheduleVerifier());
    }

    static RunPlanner with(Verifier verifier) {
        RunPlanner planner = new RunPlanner(new Engine(), new TotalCostModel(), verifier);
        Catalogue.dispatchRules().forEach(planner.rules()::add);
        Catalogue.resourceSelectors().forEach(planner.resourceSelectors()::add);
        Catalogue.modeSelectors().forEach(planner.modeSelectors()::add);
        TotalCostModel.objectives().forEach(planner.objectives()::add);
        planner.strategies().add("genetic", strategy(Planners::searchBlindly));
        return planner;
    }

    static Scenario read(String yaml) {
        return FileFormats.builtIn().readScenario(Source.of("test.yaml", "sbop: 1\nstart: 2027-03-01 00:00\n" + yaml));
    }

    public static Optimizer strategy(Consumer<Run> search) {
        return new Optimizer() {
            @Override
            public String description() {
                return "For a test";
            }

            @Override
            public void optimize(Run run) {
                search.accept(run);
            }
        };
    }

    static DispatchRule rule(String formula, ToDoubleFunction<Job> key) {
        return new DispatchRule() {
            @Override
            public String formula() {
                return formula;
            }

            @Override
            public double key(Job job) {
                return key.applyAsDouble(job);
            }
        };
    }

    /** Places random sequences, four to a cycle. */
    public static void searchBlindly(Run run) {
        Random random = new Random(run.seed());
        List<Simulation> simulations =
                Stream.generate(run::openSimulation).limit(4).toList();
        while (!run.over()) {
            Plan[] plans = new Plan[(int) Math.min(4, run.evaluationsLeft())];
            Score[] scores = new Score[plans.length];
            for (int i = 0; i < plans.length; i++) {
                plans[i] = new Plan(run.network());
                plans[i].setWorkforce(run.best().plan().workforce());
                plans[i].setMethod(Plan.Method.PLACEMENT);
                plans[i].sequenceBy(task -> random.nextDouble());
            }
            run.parallel(
                    plans.length,
                    i -> scores[i] = Score.of(run.goal(), simulations.get(i).run(plans[i])));
            run.spend(plans.length);
            for (int i = 0; i < plans.length; i++) {
                run.offer(plans[i], scores[i]);
            }
            run.endCycle(Map.of("batch", (double) plans.length));
        }
    }

    /** Three orders on one machine. Shortest first, they end at 1, 3 and 7 h; by due date at 4, 6 and 7 h. */
    public static Scenario oneMachine() {
        return read("""
                resources: [{id: mill}]
                activities:
                  - {product: long, id: cut, duration: 4h, needs: {mill: 1}}
                  - {product: middle, id: cut, duration: 2h, needs: {mill: 1}}
                  - {product: short, id: cut, duration: 1h, needs: {mill: 1}}
                orders:
                  - {id: L, product: long, due: 2027-03-01 04:00}
                  - {id: M, product: middle, due: 2027-03-01 06:00}
                  - {id: S, product: short, due: 2027-03-01 12:00}
                """);
    }

    static Map<String, Double> starts(Result result) {
        return result.schedule().entries().stream()
                .collect(Collectors.toMap(entry -> entry.task().order(), entry -> (double) entry.start() / Time.HOUR));
    }
}
