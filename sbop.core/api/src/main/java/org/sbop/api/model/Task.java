package org.sbop.api.model;

/** One activity of one order's item: the thing that is scheduled. Immutable. */
public final class Task {
    private final int index;
    private final int orderIndex;
    private final Order order;
    private final Item item;
    private final Activity activity;

    Task(int index, int orderIndex, Order order, Item item, Activity activity) {
        this.index = index;
        this.orderIndex = orderIndex;
        this.order = order;
        this.item = item;
        this.activity = activity;
    }

    /** Its position in {@link Network#tasks()}, by which plans and outcomes refer to it. */
    public int index() {
        return index;
    }

    /** Its order's position in {@link Scenario#orders()}. */
    public int orderIndex() {
        return orderIndex;
    }

    /** The order that it belongs to. */
    public Order order() {
        return order;
    }

    /** The item of the order that it belongs to. */
    public Item item() {
        return item;
    }

    /** The product's activity that it carries out. */
    public Activity activity() {
        return activity;
    }

    /** Its name, which stays the same in every network of the scenario. */
    public TaskId id() {
        return new TaskId(order.id(), item.id(), activity.id());
    }

    /** The activity's own dates in this order. */
    public Dates dates() {
        return item.activityDates().getOrDefault(activity.id(), Dates.OPEN);
    }

    /** The latest of the order's, the item's and the activity's releases. */
    public int release() {
        return Math.max(order.dates().release(), Math.max(item.dates().release(), dates().release()));
    }

    /** The earliest of the order's, the item's and the activity's due dates, or {@link Time#NONE}. */
    public int due() {
        return Math.min(order.dates().due(), Math.min(item.dates().due(), dates().due()));
    }

    /** {@code order/activity}, with the item between them where the order has several. */
    @Override
    public String toString() {
        return order.id() + "/" + (order.items().size() > 1 ? item.id() + "/" : "") + activity.id();
    }
}
