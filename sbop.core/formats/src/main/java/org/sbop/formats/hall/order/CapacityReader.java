package org.sbop.formats.hall.order;

import java.util.Map;
import org.sbop.api.io.Place;
import org.sbop.api.model.Resource;
import org.sbop.formats.hall.resource.ResourceReader;
import org.sbop.formats.hall.resource.ResourceRows;
import org.sbop.formats.schema.Column;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.text.Faults;

/** Reads the column {@code capacities} into the orders: their own counts of per-order resources. */
public final class CapacityReader {
    private final ParsedTables book;
    private final ResourceReader resources;

    private CapacityReader(ParsedTables book, ResourceReader resources) {
        this.book = book;
        this.resources = resources;
    }

    public static void read(ParsedTables book, OrderReader orders, ResourceReader resources) {
        orders.drafts().forEach(new CapacityReader(book, resources)::readCapacities);
    }

    private void readCapacities(OrderDraft order) {
        order.capacities = order.row.get(Column.CAPACITIES, Map.of());
        order.capacities.forEach((id, count) -> checkCapacity(order.row.place(Column.CAPACITIES, id), id, count));
    }

    private void checkCapacity(Place place, String id, int count) {
        Resource resource = resources.resource(id, place);
        if (resource == null || resources.rowOf(resource).unsure(Column.SCOPE)) {
            return;
        }
        if (!resource.perOrder()) {
            book.faults.add(
                    place,
                    "'capacities' names " + Faults.quote(id) + ", which all orders share.",
                    "Give that resource 'scope: order', or take it out here.");
        } else if (resource.renewable() && count > ResourceRows.MOST_UNITS) {
            book.faults.add(
                    place,
                    "'capacities' gives " + Faults.quote(id) + " too many units: " + count + ".",
                    "Give at most " + ResourceRows.MOST_UNITS + ".");
        }
    }
}
