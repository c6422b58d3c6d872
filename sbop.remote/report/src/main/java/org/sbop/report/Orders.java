package org.sbop.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Order;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;

/** Each order's dates, price, risk and critical chain. */
final class Orders {
    /** A chain can cross the whole schedule, so the size of all chains grows with the square of the order book. */
    static final int MOST_CHAINS = 50;

    /** Above this many activities, 50 chains can take minutes, so only the most urgent order gets one. */
    static final int MOST_FOR_ALL_CHAINS = 20_000;

    private final Result result;
    private final Activities activities;

    Orders(Result result, Activities activities) {
        this.result = result;
        this.activities = activities;
    }

    List<View.OrderRow> rows(@Nullable Explainer explainer) {
        Map<String, List<View.Link>> chains = explainer == null ? Map.of() : chains(explainer);
        Map<String, Integer> starts = new HashMap<>();
        result.schedule().entries().forEach(entry -> starts.merge(entry.task().order(), entry.start(), Math::min));
        Map<String, Figures.OrderFigures> figures = new HashMap<>();
        result.figures().orders().forEach(row -> figures.put(row.order(), row));
        Map<String, Risk.OrderRisk> risks = new HashMap<>();
        Risk risk = result.risk();
        if (risk != null) {
            risk.orders().forEach(row -> risks.put(row.order(), row));
        }
        List<View.OrderRow> rows = new ArrayList<>();
        for (Order order : result.scenario().orders()) {
            Figures.OrderFigures own = Objects.requireNonNull(figures.get(order.id()));
            rows.add(new View.OrderRow(
                    order.id(),
                    order.items().stream().map(item -> item.product().id()).toList(),
                    order.dates().release(),
                    starts.getOrDefault(order.id(), own.end()),
                    own.end(),
                    Values.time(own.due()),
                    own.penalty(),
                    own.bonus(),
                    risks.get(order.id()),
                    chains.get(order.id())));
        }
        return rows;
    }

    /** Those of the orders that are most late, then of those that end last. */
    private Map<String, List<View.Link>> chains(Explainer explainer) {
        List<String> wanted = result.figures().orders().stream()
                .sorted(Comparator.comparingInt(
                                (Figures.OrderFigures order) -> order.late() ? order.due() - order.end() : 0)
                        .thenComparingInt(order -> -order.end()))
                .limit(result.schedule().entries().size() > MOST_FOR_ALL_CHAINS ? 1 : MOST_CHAINS)
                .map(Figures.OrderFigures::order)
                .toList();
        Map<String, List<View.Link>> chains = new HashMap<>();
        for (Explanation explanation : explainer.explain(activities.network(), result.schedule(), wanted)) {
            chains.put(
                    explanation.order(),
                    explanation.chain().stream().map(this::link).toList());
        }
        return chains;
    }

    private View.Link link(Explanation.Link link) {
        return new View.Link(Objects.requireNonNull(activities.position(link.task())), View.Wait.of(link));
    }
}
