package org.sbop.checks;

import java.util.Map;
import java.util.TreeMap;
import org.sbop.analysis.CriticalChainExplainer;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Result;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Request;
import org.sbop.balance.BalanceObjective;
import org.sbop.balance.BalanceOptimizer;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.exact.ExactStrategy;
import org.sbop.exact.Library;
import org.sbop.exact.NeighbourhoodStrategy;
import org.sbop.exact.RollingStrategy;
import org.sbop.genetic.GeneticStrategy;
import org.sbop.metamorphosis.Metamorphosis;
import org.sbop.pareto.Nsga2Strategy;
import org.sbop.runs.RunPlanner;
import org.sbop.search.AutoStrategy;
import org.sbop.search.BlindStrategy;
import org.sbop.search.GreedyStrategy;
import org.sbop.search.OldBachelorStrategy;
import org.sbop.slack.SlackOptimizer;
import org.sbop.testkit.optimizer.Planners;
import org.sbop.workforce.WorkforceOptimizer;

/** A planner with every strategy and every event handler. */
final class Strategies {
    private static final Library SOLVER = new Library("target");

    private Strategies() {}

    static RunPlanner planner() {
        return planner(Planners.ENGINE);
    }

    static RunPlanner planner(Engine engine) {
        Explainer explainer = new CriticalChainExplainer(engine, engine);
        Map<String, Optimizer> all = new TreeMap<>();
        all.put("auto", new AutoStrategy());
        all.put("genetic", new GeneticStrategy());
        all.put("blind", new BlindStrategy());
        all.put("greedy", new GreedyStrategy());
        all.put("old-bachelor", new OldBachelorStrategy());
        all.put("slack", new SlackOptimizer(explainer));
        all.put("balance", new BalanceOptimizer(explainer));
        all.put("metamorphosis", new Metamorphosis(explainer, new TotalCostModel()));
        all.put("workforce", new WorkforceOptimizer());
        all.put("exact", new ExactStrategy(engine, SOLVER));
        all.put("rolling", new RollingStrategy(engine, SOLVER));
        all.put("neighbourhoods", new NeighbourhoodStrategy(engine, SOLVER));
        all.put("nsga2", new Nsga2Strategy());
        RunPlanner planner = Planners.with(engine, all);
        planner.objectives().add("balance", new BalanceObjective());
        return planner;
    }

    static Result optimize(Request.Builder request) throws InterruptedException {
        return Planners.optimize(planner(), request);
    }
}
