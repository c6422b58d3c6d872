package org.sbop.formats.hall.order;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.io.Place;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.Time;
import org.sbop.formats.schema.Column;
import org.sbop.formats.table.Row;

/** An order while its parts are gathered from several tables. */
final class OrderDraft {
    /** So many items that share a name. */
    record Line(String name, boolean named, Product product, int quantity, Dates dates, Place place) {}

    final Row row;
    final Dates dates;
    final List<Line> lines = new ArrayList<>(1);
    final Map<String, Item> items = new LinkedHashMap<>();
    final Map<String, Map<String, Dates>> activityDates = new HashMap<>();
    List<String> holds = List.of();
    Map<String, Integer> capacities = Map.of();
    boolean damaged;

    OrderDraft(Row row, Dates dates) {
        this.row = row;
        this.dates = dates;
    }

    Order build(String id) {
        return Order.builder(id)
                .items(items.values().stream()
                        .map(item -> item.toBuilder()
                                .activityDates(activityDates.getOrDefault(item.id(), Map.of()))
                                .build())
                        .toList())
                .dates(dates)
                .bonus(row.get(Column.BONUS, 0.0))
                .holds(holds)
                .capacities(capacities)
                .referenceLeadTime(row.get(Column.REFERENCE_LEAD_TIME, Time.NONE))
                .build();
    }
}
