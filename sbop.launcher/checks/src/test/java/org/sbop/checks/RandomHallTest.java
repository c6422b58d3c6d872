package org.sbop.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Workforce;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.Trait;
import org.sbop.testkit.optimizer.Planners;

/** The generator itself. Its pins and progress need the engine, which its own module must not know. */
class RandomHallTest {
    private static final RandomHall ALL = RandomHall.ANY.anchoredBy(Planners.ENGINE);
    private static final List<Scenario> HALLS =
            LongStream.range(0, 120).mapToObj(ALL::draw).toList();

    @ParameterizedTest
    @EnumSource
    void aTraitIsDrawnUnlessItIsLeftOut(Trait trait) {
        assertThat(HALLS.stream().filter(hall -> has(hall, trait)).count()).isBetween(4L, HALLS.size() - 4L);
        assertThat(LongStream.range(0, 8).mapToObj(ALL.favouring(Trait.values()).without(trait)::draw))
                .noneMatch(hall -> has(hall, trait));
    }

    @Test
    void everyFeatureOfTheModelIsDrawn() {
        assertThat(HALLS.stream().flatMap(hall -> new Network(hall).features().stream()))
                .contains(Feature.values());
    }

    @Test
    void everyHallCanBeBuiltAndRepeats() {
        for (int seed = 0; seed < HALLS.size(); seed++) {
            assertThat(Planners.ENGINE.obstacles(new Network(HALLS.get(seed)), Workforce.UNCHANGED))
                    .isEmpty();
            assertThat(ALL.draw(seed)).isEqualTo(HALLS.get(seed));
        }
    }

    private static boolean has(Scenario hall, Trait trait) {
        List<Resource> resources = hall.resources();
        List<Qualification> qualifications = hall.qualifications();
        List<Item> items =
                hall.orders().stream().flatMap(order -> order.items().stream()).toList();
        List<Activity> activities = items.stream()
                .flatMap(item -> item.product().activities().stream())
                .toList();
        List<Mode> modes = activities.stream()
                .flatMap(activity -> activity.modes().stream())
                .toList();
        return switch (trait) {
            case SKILLS -> any(resources, resource -> resource.skills().size() > 1);
            case LEVELS -> any(resources, resource -> any(resource.skills().values(), level -> level < 1));
            case LARGE_TEAMS -> any(resources, resource -> resource.count() > Long.SIZE);
            case CALENDARS -> any(resources, resource -> resource.calendar() != null);
            case DATED_SHIFTS -> any(hall.shifts(), shift -> shift.date() != null);
            case OPTIONAL_SHIFTS -> any(hall.shifts(), Shift::optional);
            case ABSENCES -> !hall.absences().isEmpty();
            case DATED_QUALIFICATIONS -> any(qualifications, row -> row.valid().end() < Time.HORIZON);
            case DUE_QUALIFICATIONS -> any(qualifications, row -> row.when() == Qualification.Condition.DUE);
            case LOAD_QUALIFICATIONS ->
                any(qualifications, row -> row.when() == Qualification.Condition.COST)
                        && any(qualifications, row -> row.when() == Qualification.Condition.UTILIZATION);
            case HIRING -> any(resources, resource -> resource.max() > resource.pool());
            case SUBCONTRACTORS -> any(resources, resource -> resource.subcontractors() > 0);
            case BUDGETS -> any(resources, resource -> !resource.renewable() && needed(resource, modes));
            case PER_ORDER_RESOURCES ->
                any(resources, resource -> resource.perOrder() && needed(resource, modes))
                        && any(hall.orders(), order -> !order.capacities().isEmpty());
            case HOLDS -> any(hall.orders(), order -> !order.holds().isEmpty());
            case MODES -> any(activities, activity -> activity.modes().size() > 1);
            case MILESTONES -> any(modes, mode -> mode.duration() == 0);
            case HANDOVERS -> any(activities, activity -> activity.interrupt() == Activity.Interrupt.REPLACE);
            case UNBROKEN_WORK -> any(activities, activity -> activity.interrupt() == Activity.Interrupt.NEVER);
            case LAGS -> any(activities, activity -> any(activity.after().values(), lag -> lag > 0));
            case ALTERNATIVES -> any(activities, activity -> activity.makes() != null);
            case SUPPLIES ->
                any(
                        hall.supplies(),
                        supply -> any(activities, activity -> activity.uses().contains(supply.article())));
            case ITEMS -> items.size() > hall.orders().size();
            case ITEM_DATES -> any(items, item -> item.dates().hasDue());
            case ACTIVITY_DATES -> any(items, item -> !item.activityDates().isEmpty());
            case BONUSES -> any(hall.orders(), order -> order.bonus() > 0);
            case REFERENCE_LEAD_TIMES -> any(hall.orders(), order -> order.referenceLeadTime() != Time.NONE);
            case ODD_TIMES -> any(modes, mode -> mode.duration() % 60 != 0);
            case VARIATION -> any(activities, activity -> activity.variation() != null);
            case BREAKDOWNS -> any(resources, resource -> resource.breakdowns() != null);
            case PINS -> !hall.pins().isEmpty();
            case PROGRESS -> any(hall.progress(), row -> !row.done());
        };
    }

    private static boolean needed(Resource resource, List<Mode> modes) {
        return any(modes, mode -> mode.needs().containsKey(resource.id()));
    }

    private static <T> boolean any(Collection<T> rows, Predicate<T> test) {
        return rows.stream().anyMatch(test);
    }
}
