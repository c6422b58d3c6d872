package org.sbop.runs.hall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Figures;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Score;
import org.sbop.runs.effort.Workers;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.StartingPlans;
import org.sbop.runs.request.Workforces;
import org.sbop.runs.result.Results;

/** Simulates one scenario with every dispatch rule. The request's own rules break each rule's ties. */
public final class RuleComparison {
    private final PreparedRequest setup;
    private final Plan start;
    private final Queue<Simulation> idle = new ConcurrentLinkedQueue<>();

    private RuleComparison(PreparedRequest setup, Workforce workforce) {
        this.setup = setup;
        Simulation simulation = setup.openSimulation();
        start = new StartingPlans(setup, simulation, note -> {}).withModes(workforce);
        idle.add(simulation);
    }

    public static List<Planner.Ranking> rank(PreparedRequest setup) {
        Workforce workforce = Workforces.given(setup);
        Workforces.requireWorkable(setup, workforce);
        RuleComparison comparison = new RuleComparison(setup, workforce);
        List<String> names = setup.services.rules.names();
        Planner.Ranking[] rows = new Planner.Ranking[names.size()];
        try (Workers workers = new Workers("sbop-compare", setup.request.threads())) {
            workers.forEach(rows.length, index -> rows[index] = comparison.row(names.get(index)));
        }

        return Stream.of(rows)
                .sorted(Comparator.comparing(
                        row -> row.failure() != null ? Score.HOPELESS : new Score(0, row.value(), 0, row.levels())))
                .toList();
    }

    private Planner.Ranking row(String name) {
        Simulation simulation = Objects.requireNonNullElseGet(idle.poll(), setup::openSimulation);
        try {
            List<Named<DispatchRule>> chain = new ArrayList<>(List.of(setup.services.rules.get(name)));
            if (!setup.request.rules().isEmpty()) {
                chain.addAll(setup.rules);
            }
            Plan plan = start.copy();
            new StartingPlans(setup, simulation, note -> {}).applyRules(plan, chain);
            Outcome outcome = simulation.run(plan);
            Figures figures = Results.of(setup, outcome, null, List.of()).figures();
            Score score = Score.of(setup.goal, outcome);
            Planner.Ranking row = new Planner.Ranking(name, score.value(), figures, null, score.levels());
            idle.add(simulation);
            return row;
        } catch (PluginException | NoScheduleException | BadInputException e) {
            return new Planner.Ranking(name, Double.NaN, null, e.getMessage());
        }
    }
}
