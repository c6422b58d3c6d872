package org.sbop.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulator;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Advice;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;

/** Turns one result into its view. */
final class ViewBuilder {
    /** Past the last thing to show, so that the charts' margins have their shifts too. */
    private static final int MARGIN = 7 * Time.DAY;

    private final Result result;
    private final Scenario scenario;
    private final Simulator simulator;
    private final @Nullable Explainer explainer;
    private final Activities activities;
    private final int end;

    ViewBuilder(Result result, Simulator simulator, @Nullable Explainer explainer) {
        this.result = result;
        this.scenario = result.scenario();
        this.simulator = simulator;
        this.explainer = explainer;
        this.activities = new Activities(new Network(scenario), result.schedule());
        this.end = result.schedule().entries().stream()
                .mapToInt(Schedule.Entry::end)
                .max()
                .orElse(0);
    }

    View build() {
        Workforce workforce = result.schedule().workforce();
        int until = until();
        List<UnitRoster> roster = simulator.roster(scenario, workforce, until);
        List<UnitRoster> before =
                workforce.equals(Workforce.UNCHANGED) ? roster : simulator.roster(scenario, Workforce.UNCHANGED, until);
        Units units = new Units(scenario, roster, until);
        List<View.ActivityRow> rows = activities.rows(units, explainer);
        List<View.Hold> holds = holds(units);
        return new View(
                View.VERSION,
                scenario.name(),
                Clocks.of(scenario),
                end,
                scenario.now(),
                new Orders(result, activities).rows(explainer),
                activities.lateMilestones(),
                rows,
                units.rows(),
                units.rosters(),
                units.hallShifts(),
                holds,
                Loads.of(units, before, rows, holds),
                utilization(workforce),
                activities.budgets(),
                Values.finite(result.figures().kpis()),
                cost(result.figures().cost()),
                result.advice().stream().map(Advice::text).toList(),
                Changes.of(scenario, workforce),
                result.notes(),
                risk(result.risk()),
                moves(result.moves()),
                Searches.of(result.search()),
                Fronts.of(result.front()));
    }

    /** The charts open on all work and on the due dates that are not far behind it. */
    private int until() {
        long last = Math.max(end, scenario.now());
        Risk risk = result.risk();
        if (risk != null) {
            last = Math.max(
                    last,
                    risk.orders().stream().mapToInt(Risk.OrderRisk::p90).max().orElse(0));
        }
        return (int) Math.min(Time.HORIZON, 2 * last + MARGIN);
    }

    private List<View.Hold> holds(Units units) {
        Map<String, Integer> orders = new HashMap<>();
        scenario.orders().forEach(order -> orders.put(order.id(), orders.size()));
        return result.schedule().holds().stream()
                .map(hold -> {
                    int order = Objects.requireNonNull(orders.get(hold.order()));
                    return new View.Hold(
                            order,
                            units.index(hold.unit(), order),
                            hold.span().start(),
                            hold.span().end());
                })
                .toList();
    }

    private List<View.Use> utilization(Workforce workforce) {
        Map<String, Integer> counts = new HashMap<>();
        for (Resource resource : scenario.resources()) {
            counts.put(
                    resource.id(),
                    resource.perOrder()
                            ? scenario.orders().stream()
                                    .mapToInt(order -> Units.capacity(resource, order))
                                    .sum()
                            : workforce.count(resource));
        }
        return result.figures().utilization().stream()
                .map(use -> new View.Use(
                        use.resource(),
                        counts.getOrDefault(use.resource(), 0),
                        use.worked(),
                        use.onDuty(),
                        use.leased()))
                .toList();
    }

    /** Each term as it adds to the total; null where nothing has a price. */
    private static @Nullable Map<String, Double> cost(Cost cost) {
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("labour", cost.labour());
        terms.put("idle", cost.idle());
        terms.put("lease", cost.lease());
        terms.put("admin", cost.admin());
        terms.put("overhead", cost.overhead());
        terms.put("penalty", cost.penalty());
        terms.put("bonus", 0 - cost.bonus());
        terms.put("total", cost.total());
        return terms.values().stream().allMatch(value -> value == 0) ? null : terms;
    }

    private static View.@Nullable RiskSummary risk(@Nullable Risk risk) {
        if (risk == null) {
            return null;
        }
        boolean spread = risk.replications() > 1;
        return new View.RiskSummary(
                risk.replications(),
                risk.meanCost(),
                spread ? Values.finite(risk.costLow()) : null,
                spread ? Values.finite(risk.costHigh()) : null);
    }

    private @Nullable List<View.MoveRow> moves(@Nullable List<Move> moves) {
        if (moves == null) {
            return null;
        }
        return moves.stream()
                .sorted(Comparator.comparingInt(move -> Math.min(move.from(), move.to())))
                .map(move -> new View.MoveRow(
                        activities.label(move.task()),
                        activities.position(move.task()),
                        Values.time(move.from()),
                        Values.time(move.to()),
                        move.modeChanged(),
                        move.crewChanged()))
                .toList();
    }
}
