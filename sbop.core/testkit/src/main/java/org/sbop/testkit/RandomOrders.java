package org.sbop.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Supply;
import org.sbop.api.model.Variation;

/** Draws a random hall's products, orders and supplies. */
final class RandomOrders {
    private static final List<Variation> VARIATIONS = List.of(
            new Variation(Variation.Shape.UNIFORM, List.of(0.8, 1.4)),
            new Variation(Variation.Shape.TRIANGULAR, List.of(0.7, 1.0, 1.8)),
            new Variation(Variation.Shape.PERT, List.of(0.7, 1.0, 1.8)),
            new Variation(Variation.Shape.NORMAL, List.of(0.2)),
            new Variation(Variation.Shape.LOGNORMAL, List.of(0.2)),
            new Variation(Variation.Shape.EXPONENTIAL, List.of()));

    private final Dice dice;
    private final boolean small;

    /** The hours over which releases and deliveries are spread. */
    private final int spread;

    RandomOrders(Dice dice, boolean small) {
        this.dice = dice;
        this.small = small;
        spread = small ? 8 : dice.any(List.of(20, 100));
    }

    void addTo(Scenario.Builder hall) {
        List<Product> products = IntStream.range(0, dice.between(1, 2))
                .mapToObj(index -> product("p" + index))
                .toList();
        for (int index = 0, count = small ? 2 : dice.between(1, 5); index < count; index++) {
            hall.add(order("o" + index, products));
        }
        if (dice.has(Trait.SUPPLIES)) {
            IntStream.rangeClosed(1, 3).forEach(quantity -> hall.add(new Supply("part", quantity, dice.time(spread))));
            hall.add(new Supply("part", 120, dice.length(spread) + dice.time(spread)));
        }
    }

    private Product product(String id) {
        List<Activity> activities = new ArrayList<>();
        boolean alternatives = dice.has(Trait.ALTERNATIVES);
        for (int index = 0, size = small ? dice.between(2, alternatives ? 2 : 3) : dice.between(2, 8);
                index < size;
                index++) {
            activities.add(activity("a" + index, activities).build());
        }
        if (alternatives) {
            List<Activity> plain = List.copyOf(activities);
            activities.add(activity("frame1", plain).makes("frame").build());
            activities.add(
                    activity("joined", plain).uses(List.of("frame")).makes(id).build());
            activities.add(activity("direct", plain).makes(id).build());
            if (!small) {
                activities.add(activity("frame2", plain).makes("frame").build());
                activities.add(activity("check", activities).build());
            }
        }
        // Rows need not be in the order of their links.
        Collections.rotate(activities, dice.between(0, activities.size()));
        return new Product(id, activities);
    }

    private Activity.Builder activity(String id, List<Activity> earlier) {
        Activity.Builder activity = Activity.builder(id);
        for (Activity other : earlier) {
            if (dice.chance(0.3)) {
                activity.after(other.id(), dice.uses(Trait.LAGS, 0.4) ? dice.length(5) : 0);
            }
        }
        boolean unbroken = dice.uses(Trait.UNBROKEN_WORK, 0.35);
        if (unbroken) {
            activity.interrupt(Activity.Interrupt.NEVER);
        } else if (dice.uses(Trait.HANDOVERS, 0.5)) {
            activity.interrupt(Activity.Interrupt.REPLACE);
        }
        for (int index = 0, modes = dice.has(Trait.MODES) ? dice.between(1, small ? 2 : 3) : 1;
                index < modes;
                index++) {
            activity.mode(mode(unbroken ? 2 : small ? 4 : 11, index == 0));
        }
        return activity.uses(dice.uses(Trait.SUPPLIES, 0.3) ? List.of("part") : List.of())
                .variation(dice.uses(Trait.VARIATION, 0.7) ? dice.any(VARIATIONS) : null);
    }

    /** The first mode needs no budget, so that every hall can be built. */
    private Mode mode(int mostHours, boolean first) {
        Mode.Builder mode = Mode.builder(dice.uses(Trait.MILESTONES, 0.12) ? 0 : dice.length(mostHours));
        for (int need = dice.chance(0.05) ? 0 : dice.chance(0.7) ? 1 : 2; need > 0; need--) {
            mode.need(dice.any(RandomStaff.SKILLS), dice.chance(0.7) ? 1 : 2);
        }
        if (dice.chance(0.2)) {
            mode.need("crane", 1);
        }
        if (dice.uses(Trait.PER_ORDER_RESOURCES, 0.3)) {
            mode.need("jig", 1);
        }
        if (!first && dice.uses(Trait.BUDGETS, 0.4)) {
            mode.need("glue", dice.between(2, 6));
        }
        return mode.build();
    }

    private Order order(String id, List<Product> products) {
        Order.Builder order = Order.builder(id).dates(dates());
        Product product = dice.any(products);
        order.item(item(product.id(), product));
        if (dice.uses(Trait.ITEMS, small ? 0.2 : 0.35)) {
            order.item(item("spare", dice.any(products)));
        }
        if (dice.uses(Trait.HOLDS, 0.7)) {
            order.holds(dice.chance(0.6) ? List.of("bay") : List.of("bay", "stand"));
        }
        if (dice.uses(Trait.PER_ORDER_RESOURCES, 0.3)) {
            order.capacities(Map.of("jig", 2));
        }
        if (dice.uses(Trait.REFERENCE_LEAD_TIMES, 0.5)) {
            order.referenceLeadTime(dice.length(spread));
        }
        return order.bonus(dice.uses(Trait.BONUSES, 0.6) ? dice.any(List.of(40, 600)) : 0)
                .build();
    }

    private Item item(String id, Product product) {
        Item.Builder item = Item.builder(id, product);
        if (dice.uses(Trait.ITEM_DATES, 0.4)) {
            item.dates(dates());
        }
        if (dice.uses(Trait.ACTIVITY_DATES, 0.4)) {
            item.activityDates(dice.any(product.activities()).id(), dates());
        }
        return item.build();
    }

    private Dates dates() {
        int release = dice.chance(0.6) ? dice.time(spread) : 0;
        Dates.Builder dates = Dates.builder().release(release);
        return (dice.chance(0.85)
                        ? dates.due(release + dice.time(small ? 30 : 150)).penalty(480)
                        : dates)
                .build();
    }
}
