package org.sbop.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;

/** A result on one screen, with the answer first. Long lists are cut; the JSON and the report have them whole. */
public final class Summary {
    private static final int MOST_ROWS = 12;

    private final Result result;
    private final ScenarioWording wording;
    private final List<String> lines = new ArrayList<>();

    public Summary(Result result) {
        this.result = result;
        this.wording = new ScenarioWording(result.scenario());
    }

    public List<String> lines() {
        lines.clear();
        int end = result.schedule().entries().stream()
                .mapToInt(Schedule.Entry::end)
                .max()
                .orElse(0);
        lines.add(result.scenario().name() + ": "
                + Text.count(result.scenario().orders().size(), "order", "orders") + ", "
                + Text.count(result.schedule().entries().size(), "activity", "activities") + ", done "
                + (wording.hall() ? "" : "at ") + wording.time(end));
        if (result.search() != null) {
            lines.addAll(SearchSummary.lines(result.search(), result.search().objective(), "plan"));
        }
        lines.addAll(FrontSummary.lines(result));
        lateOrders();
        advice();
        cost(result.figures().cost());
        kpis();
        utilization();
        workforce(result.schedule().workforce());
        if (result.moves() != null) {
            moves(result.moves());
        }
        if (result.risk() != null) {
            risk(result.risk());
        }
        if (!result.notes().isEmpty()) {
            heading("Notes");
            result.notes().forEach(note -> lines.add("  " + note));
        }
        return List.copyOf(lines);
    }

    private void lateOrders() {
        List<Figures.OrderFigures> orders = result.figures().orders();
        List<Figures.OrderFigures> late = orders.stream()
                .filter(Figures.OrderFigures::late)
                .sorted(Comparator.comparingInt(order -> order.due() - order.end()))
                .toList();
        if (!late.isEmpty()) {
            heading("Late orders: " + late.size() + " of " + orders.size());
            rows(
                    new TextTable("lllrr").row("order", "due", "ends", "late by", "penalty"),
                    late,
                    (table, order) -> table.row(
                            order.order(),
                            wording.time(order.due()),
                            wording.time(order.end()),
                            wording.duration(order.end() - order.due()),
                            Text.amount(order.penalty())));
        } else if (orders.stream().anyMatch(order -> order.due() != Time.NONE)) {
            heading("No order is late.");
        }
    }

    private void advice() {
        if (!result.advice().isEmpty()) {
            heading("What to change, and what it buys");
            rows(new TextTable("l"), result.advice(), (table, advice) -> table.row(advice.text()));
        }
    }

    private void cost(Cost cost) {
        if (!cost.equals(new Cost(0, 0, 0, 0, 0, 0, 0))) {
            heading("Cost");
            lines.addAll(new TextTable("lr")
                    .row("labour", Text.amount(cost.labour()))
                    .row("idle", Text.amount(cost.idle()))
                    .row("lease", Text.amount(cost.lease()))
                    .row("admin", Text.amount(cost.admin()))
                    .row("overhead", Text.amount(cost.overhead()))
                    .row("penalty", Text.amount(cost.penalty()))
                    .row("bonus", Text.amount(-cost.bonus()))
                    .row("total", Text.amount(cost.total()))
                    .lines());
        }
    }

    private void kpis() {
        heading(wording.hall() ? "KPIs, in hours" : "KPIs, in periods");
        TextTable table = new TextTable("lr");
        result.figures().kpis().forEach((key, value) -> table.row(key.replace('_', ' '), Text.amount(value)));
        lines.addAll(table.lines());
    }

    private void utilization() {
        List<Figures.Utilization> busiestFirst = result.figures().utilization().stream()
                .sorted(Comparator.comparingDouble(use -> -use.share()))
                .toList();
        if (!busiestFirst.isEmpty()) {
            heading("Utilization");
            rows(
                    new TextTable("lrl"),
                    busiestFirst,
                    (table, use) -> table.row(
                            use.resource(),
                            Text.percent(use.share()),
                            use.leased() > 0 ? "and " + Text.number(use.leased()) + " h by subcontractors" : ""));
        }
    }

    private void workforce(Workforce workforce) {
        List<String> changes = new ArrayList<>();
        for (Resource resource : result.scenario().resources()) {
            int count = workforce.count(resource);
            if (count != resource.count()) {
                changes.add(resource.id() + ": " + count + " instead of " + resource.count()
                        + (count > resource.pool() ? ", hiring " + (count - resource.pool()) : ""));
            }
        }
        workforce
                .opened()
                .forEach((calendar, spans) -> spans.forEach(
                        span -> changes.add(calendar + ": work the optional shifts from " + wording.span(span))));
        workforce
                .off()
                .forEach((unit, spans) ->
                        spans.forEach(span -> changes.add(unit + ": off the roster from " + wording.span(span))));
        if (!changes.isEmpty()) {
            heading("Workforce changes");
            rows(new TextTable("l"), changes, (table, change) -> table.row(change));
        }
    }

    private void moves(List<Move> moves) {
        if (moves.isEmpty()) {
            heading("Nothing has moved from the previous plan.");
            return;
        }
        heading("Changed from the previous plan: " + Text.count(moves.size(), "activity", "activities"));
        List<Move> soonestFirst = moves.stream()
                .sorted(Comparator.comparingInt(move -> Math.min(move.from(), move.to())))
                .toList();
        rows(
                new TextTable("llll").row("activity", "was", "starts"),
                soonestFirst,
                (table, move) -> table.row(
                        wording.task(move.task()), wording.time(move.from()), wording.time(move.to()), change(move)));
    }

    private static String change(Move move) {
        if (move.from() == Time.NONE || move.to() == Time.NONE) {
            return move.from() == Time.NONE ? "new" : "dropped";
        }
        if (move.modeChanged()) {
            return move.crewChanged() ? "other mode and crew" : "other mode";
        }
        return move.crewChanged() ? "other crew" : "";
    }

    private void risk(Risk risk) {
        heading("Risk, from " + Text.count(risk.replications(), "replication", "replications"));
        lines.add("  mean cost " + Text.amount(risk.meanCost())
                + (risk.replications() > 1
                        ? " (95% confidence: " + Text.amount(risk.costLow()) + " to " + Text.amount(risk.costHigh())
                                + ")"
                        : ""));
        List<Risk.OrderRisk> riskiestFirst = risk.orders().stream()
                .sorted(Comparator.comparingDouble(Risk.OrderRisk::onTime))
                .toList();
        rows(
                new TextTable("lrll").row("order", "on time", "P50 end", "P90 end"),
                riskiestFirst,
                (table, order) -> table.row(
                        order.order(),
                        Text.percent(order.onTime()),
                        wording.time(order.p50()),
                        wording.time(order.p90())));
    }

    private void heading(String heading) {
        lines.add("");
        lines.add(heading);
    }

    private <T> void rows(TextTable table, List<T> items, BiConsumer<TextTable, T> addRow) {
        items.stream().limit(MOST_ROWS).forEach(item -> addRow.accept(table, item));
        lines.addAll(table.lines());
        if (items.size() > MOST_ROWS) {
            lines.add("  and " + Text.number(items.size() - MOST_ROWS) + " more; --json has them all");
        }
    }
}
