package org.sbop.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;

/** Reads the orders, with their items and the dates of single activities. */
final class OrderBook {
    private static final long MOST_TASKS = 5_000_000;

    /** An order while its items are gathered. */
    private static final class Draft {
        final Row row;
        final List<Line> lines = new ArrayList<>(1);
        final Map<String, Item> items = new LinkedHashMap<>();
        final Map<String, Map<String, Dates>> activityDates = new HashMap<>();
        Dates dates = Dates.OPEN;
        boolean damaged;

        Draft(Row row) {
            this.row = row;
        }
    }

    /** So many items that share a name. */
    private record Line(String name, boolean named, Product product, int quantity, Dates dates, Place place) {}

    /** One activity of one item, as a row of another table names it. */
    record Target(TaskId id, Product product, int release, Map<String, Integer> capacities) {}

    private final Workbook book;
    private final Catalogue catalogue;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final Map<TaskId, Place> datesAt = new HashMap<>();
    private long tasks;

    OrderBook(Workbook book, Staff staff, Catalogue catalogue) {
        this.book = book;
        this.catalogue = catalogue;
        if (book.rows(Hall.ORDERS).isEmpty() && book.isWhole(Hall.ORDERS)) {
            book.faults.add(
                    book.settings.place(),
                    "The scenario has no orders.",
                    "Add 'orders' with a row such as {id: A-1, product: ...}.");
            book.markDamaged(Hall.ORDERS);
        }
        book.rows(Hall.ORDERS).forEach(this::readOrder);
        new OrderResources(book, staff, catalogue).check();
        book.rows(Hall.ITEMS).forEach(this::readItem);
        drafts.forEach(this::nameItems);
        book.rows(Hall.DATES).forEach(this::readDates);
    }

    private void readOrder(Row row) {
        Draft draft = new Draft(row);
        draft.dates = dates(row);
        if (row.has(Column.PRODUCT)) {
            addLine(draft, row, null, 1, Dates.OPEN);
        }
        String id = row.get(Column.ID);
        if (id == null) {
            book.markDamaged(Hall.ORDERS);
            return;
        }
        Draft first = drafts.putIfAbsent(id, draft);
        if (first != null) {
            book.duplicate(
                    "The order " + Faults.quote(id),
                    row.place(Column.ID),
                    first.row.place(),
                    "Rename one; further products of an order go in 'items'.");
            book.markDamaged(Hall.ORDERS);
            first.damaged = true;
        }
    }

    private void readItem(Row row) {
        Dates dates = milestone(row);
        Draft draft = orderOf(row);
        if (row.get(Column.QUANTITY, 1) == 0) {
            row.reject(Column.QUANTITY, "orders nothing", "Give 1 or more, or remove the row.");
        }
        if (draft == null) {
            book.markDamaged(Hall.ITEMS);
        } else {
            draft.damaged |= row.unsure(Column.QUANTITY) || row.unsure(Column.ID);
            addLine(draft, row, row.get(Column.ID), row.get(Column.QUANTITY, 1), dates);
        }
    }

    private void addLine(Draft draft, Row row, @Nullable String id, int quantity, Dates dates) {
        Product product = catalogue.productOf(row);
        boolean room = tasks <= MOST_TASKS;
        tasks += product == null ? 0 : (long) quantity * product.activities().size();
        if (room && tasks > MOST_TASKS) {
            book.faults.add(
                    row.place(),
                    "With this row, the orders have " + tasks + " activities.",
                    "Plan at most " + MOST_TASKS + " at a time.");
        }
        if (product == null || tasks > MOST_TASKS) {
            draft.damaged = true;
        } else {
            draft.damaged |= !catalogue.isWhole(product.id());
            draft.lines.add(
                    new Line(id == null ? product.id() : id, id != null, product, quantity, dates, row.place()));
        }
    }

    private void nameItems(String order, Draft draft) {
        if (draft.lines.isEmpty() && !draft.damaged && draft.row.lacks(Column.PRODUCT) && book.isWhole(Hall.ITEMS)) {
            book.faults.add(
                    draft.row.place(),
                    "The order " + Faults.quote(order) + " has no product.",
                    "Add 'product', or rows in 'items'.");
        }
        draft.damaged |= draft.lines.isEmpty() || !book.isWhole(Hall.ITEMS);
        Map<String, Integer> totals = new HashMap<>();
        draft.lines.stream()
                .filter(line -> !line.named())
                .forEach(line -> totals.merge(line.name(), line.quantity(), Integer::sum));
        Map<String, Integer> numbered = new HashMap<>();
        for (Line line : draft.lines) {
            boolean several = (line.named() ? line.quantity() : totals.getOrDefault(line.name(), 0)) > 1;
            for (int copy = 1; copy <= line.quantity(); copy++) {
                int number = line.named() ? copy : numbered.merge(line.name(), 1, Integer::sum);
                String id = several ? line.name() + "#" + number : line.name();
                if (draft.items.putIfAbsent(id, new Item(id, line.product(), line.dates(), Map.of())) != null) {
                    book.faults.add(
                            line.place(),
                            "The order " + Faults.quote(order) + " has the item " + Faults.quote(id) + " twice.",
                            "Give this row another 'id'.");
                    draft.damaged = true;
                    break;
                }
            }
        }
    }

    private void readDates(Row row) {
        Dates dates = milestone(row);
        Target target = targetOf(row);
        if (target == null) {
            return;
        }
        TaskId id = target.id();
        Place first = datesAt.putIfAbsent(id, row.place());
        if (first != null) {
            book.duplicate(
                    "A row of 'dates' for " + Commitments.name(id), row.place(), first, "Put the dates in one row.");
        }
        Objects.requireNonNull(drafts.get(id.order()))
                .activityDates
                .computeIfAbsent(id.item(), key -> new HashMap<>())
                .put(id.activity(), dates);
    }

    private Dates dates(Row row) {
        return new Dates(
                Math.max(0, book.time(row, Column.RELEASE, 0)),
                book.time(row, Column.DUE, Time.NONE),
                row.get(Column.PENALTY, 0.0));
    }

    private Dates milestone(Row row) {
        if (row.get(Column.PENALTY, 0.0) > 0 && row.lacks(Column.DUE)) {
            row.reject(Column.PENALTY, "has no 'due' in its row", "Add the due date, or put the penalty on the order.");
        }
        return dates(row);
    }

    private @Nullable Draft orderOf(Row row) {
        String id = row.get(Column.ORDER);
        Draft draft = id == null ? null : drafts.get(id);
        if (id != null && draft == null && book.isWhole(Hall.ORDERS)) {
            book.faults.unknown(
                    row.place(Column.ORDER),
                    "There is no order " + Faults.quote(id) + ".",
                    id,
                    drafts.keySet(),
                    "Add it to 'orders', or remove this row.");
        }
        return draft;
    }

    /** What the row's order, item and activity name; absent after a fault. */
    @Nullable
    Target targetOf(Row row) {
        Draft draft = orderOf(row);
        String activity = row.get(Column.ACTIVITY);
        if (draft == null || draft.damaged || activity == null || row.unsure(Column.ITEM)) {
            return null;
        }
        String order = row.get(Column.ORDER, "");
        Item item = itemOf(row, draft, "The order " + Faults.quote(order), activity);
        if (item == null) {
            return null;
        }
        Dates own = draft.activityDates.getOrDefault(item.id(), Map.of()).getOrDefault(activity, Dates.OPEN);
        int release = Math.max(draft.dates.release(), Math.max(item.dates().release(), own.release()));
        return new Target(
                new TaskId(order, item.id(), activity),
                item.product(),
                release,
                draft.row.get(Column.CAPACITIES, Map.of()));
    }

    private @Nullable Item itemOf(Row row, Draft draft, String order, String activity) {
        String id = row.get(Column.ITEM);
        Item named = id == null ? null : draft.items.get(id);
        if (id != null && named == null) {
            book.faults.unknown(
                    row.place(Column.ITEM),
                    order + " has no item " + Faults.quote(id) + ".",
                    id,
                    draft.items.keySet(),
                    "Correct 'item'.");
            return null;
        }
        Collection<Item> candidates = named == null ? draft.items.values() : List.of(named);
        List<Item> having = candidates.stream()
                .filter(item -> catalogue.has(item.product(), activity))
                .limit(2)
                .toList();
        if (having.isEmpty()) {
            List<String> known = candidates.stream()
                    .flatMap(item -> item.product().activities().stream())
                    .map(Activity::id)
                    .distinct()
                    .toList();
            book.faults.unknown(
                    row.place(Column.ACTIVITY),
                    order + " has no activity " + Faults.quote(activity) + (id == null ? "" : " in " + Faults.quote(id))
                            + ".",
                    activity,
                    known,
                    "Correct 'activity'.");
        } else if (having.size() > 1) {
            book.faults.add(
                    row.place(),
                    order + " has " + Faults.quote(activity) + " in several items.",
                    "Add 'item', such as " + Faults.quote(having.get(0).id()) + " or "
                            + Faults.quote(having.get(1).id()) + ".");
        }
        return having.size() == 1 ? having.get(0) : null;
    }

    List<Order> orders() {
        List<Order> orders = new ArrayList<>();
        drafts.forEach((id, draft) -> orders.add(new Order(
                id,
                draft.items.values().stream()
                        .map(item -> new Item(
                                item.id(),
                                item.product(),
                                item.dates(),
                                draft.activityDates.getOrDefault(item.id(), Map.of())))
                        .toList(),
                draft.dates,
                draft.row.get(Column.BONUS, 0.0),
                draft.row.get(Column.HOLDS, List.of()),
                draft.row.get(Column.CAPACITIES, Map.of()),
                draft.row.get(Column.REFERENCE_LEAD_TIME, Time.NONE))));
        return orders;
    }
}
