package org.sbop.formats.hall.order;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.formats.hall.product.Products;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Reads {@code orders} with their {@code items}, and finds the activities of orders that other tables name. */
public final class OrderReader {
    private static final long MOST_TASKS = 5_000_000;

    private final List<OrderDraft> all = new ArrayList<>();
    private final Map<String, OrderDraft> drafts = new LinkedHashMap<>();
    private long tasks;
    private final ParsedTables book;
    private final Products products;

    public OrderReader(ParsedTables book, Products products) {
        this.book = book;
        this.products = products;
        if (book.rows(HallSchema.ORDERS).isEmpty() && book.isWhole(HallSchema.ORDERS)) {
            book.faults.add(
                    book.settings.place(),
                    "The scenario has no orders.",
                    "Add 'orders' with a row such as {id: A-1, product: ...}.");
            book.markDamaged(HallSchema.ORDERS);
        }
        book.rows(HallSchema.ORDERS).forEach(this::readOrder);
        book.rows(HallSchema.ITEMS).forEach(this::readItem);
        drafts.forEach(this::nameItems);
    }

    private void readOrder(Row row) {
        OrderDraft draft = new OrderDraft(row, dates(row));
        all.add(draft);
        if (row.has(Column.PRODUCT)) {
            addLine(draft, row, null, 1, Dates.OPEN);
        }
        String id = row.get(Column.ID);
        if (id == null) {
            book.markDamaged(HallSchema.ORDERS);
            return;
        }
        OrderDraft first = drafts.putIfAbsent(id, draft);
        if (first != null) {
            book.duplicate(
                    "The order " + Faults.quote(id),
                    row.place(Column.ID),
                    first.row.place(),
                    "Rename one; further products of an order go in 'items'.");
            book.markDamaged(HallSchema.ORDERS);
            first.damaged = true;
        }
    }

    private void readItem(Row row) {
        Dates dates = milestone(row);
        OrderDraft draft = orderOf(row);
        if (row.get(Column.QUANTITY, 1) == 0) {
            row.reject(Column.QUANTITY, "orders nothing", "Give 1 or more, or remove the row.");
        }
        if (draft == null) {
            book.markDamaged(HallSchema.ITEMS);
        } else {
            draft.damaged |= row.unsure(Column.QUANTITY) || row.unsure(Column.ID);
            addLine(draft, row, row.get(Column.ID), row.get(Column.QUANTITY, 1), dates);
        }
    }

    private void addLine(OrderDraft draft, Row row, @Nullable String id, int quantity, Dates dates) {
        Product product = products.productOf(row);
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
            draft.damaged |= !products.isWhole(product);
            draft.lines.add(new OrderDraft.Line(
                    id == null ? product.id() : id, id != null, product, quantity, dates, row.place()));
        }
    }

    private void nameItems(String order, OrderDraft draft) {
        if (draft.lines.isEmpty()
                && !draft.damaged
                && draft.row.lacks(Column.PRODUCT)
                && book.isWhole(HallSchema.ITEMS)) {
            book.faults.add(
                    draft.row.place(),
                    "The order " + Faults.quote(order) + " has no product.",
                    "Add 'product', or rows in 'items'.");
        }
        draft.damaged |= draft.lines.isEmpty() || !book.isWhole(HallSchema.ITEMS);
        Map<String, Integer> totals = new HashMap<>();
        draft.lines.stream()
                .filter(line -> !line.named())
                .forEach(line -> totals.merge(line.name(), line.quantity(), Integer::sum));
        Map<String, Integer> numbered = new HashMap<>();
        for (OrderDraft.Line line : draft.lines) {
            boolean several = (line.named() ? line.quantity() : totals.getOrDefault(line.name(), 0)) > 1;
            for (int copy = 1; copy <= line.quantity(); copy++) {
                int number = line.named() ? copy : numbered.merge(line.name(), 1, Integer::sum);
                String id = several ? line.name() + "#" + number : line.name();
                Item item = Item.builder(id, line.product()).dates(line.dates()).build();
                if (draft.items.putIfAbsent(id, item) != null) {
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

    private Dates dates(Row row) {
        return new Dates(
                Math.max(0, book.time(row, Column.RELEASE, 0)),
                book.time(row, Column.DUE, Time.NONE),
                row.get(Column.PENALTY, 0.0));
    }

    Dates milestone(Row row) {
        if (row.get(Column.PENALTY, 0.0) > 0 && row.lacks(Column.DUE)) {
            row.reject(Column.PENALTY, "has no 'due' in its row", "Add the due date, or put the penalty on the order.");
        }
        return dates(row);
    }

    private @Nullable OrderDraft orderOf(Row row) {
        String id = row.get(Column.ORDER);
        OrderDraft draft = id == null ? null : drafts.get(id);
        if (id != null && draft == null && book.isWhole(HallSchema.ORDERS)) {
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
    NamedTask taskOf(Row row) {
        OrderDraft draft = orderOf(row);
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
        return new NamedTask(new TaskId(order, item.id(), activity), item.product(), release, draft);
    }

    private @Nullable Item itemOf(Row row, OrderDraft draft, String order, String activity) {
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
                .filter(item -> products.has(item.product(), activity))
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

    /** One for each row, also for those whose id is faulty. */
    List<OrderDraft> drafts() {
        return all;
    }

    public List<Order> orders() {
        return drafts.entrySet().stream()
                .map(draft -> draft.getValue().build(draft.getKey()))
                .toList();
    }
}
