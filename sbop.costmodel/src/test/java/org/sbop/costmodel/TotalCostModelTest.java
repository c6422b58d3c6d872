package org.sbop.costmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;

class TotalCostModelTest {
    private static final int H = Time.HOUR;
    private static final Resource.Rates RATES = new Resource.Rates(40, 50, 70, 10, 25);
    private static final Costs COSTS = new Costs(20, 2, H);
    private static final Dates LATE = new Dates(12 * H, 15 * H, 100);
    private static final Dates EARLY = new Dates(12 * H, 20 * H, 100);
    private static final Product PUMP = new Product("pump", List.of(activity("build", null, List.of(), mode(4, 1))));

    private final TotalCostModel model = new TotalCostModel();
    private final Set<String> asked = new HashSet<>();

    private static Mode mode(int hours, int fitters) {
        return new Mode(hours * H, Map.of("fit", fitters));
    }

    private static Activity activity(String id, String makes, List<String> uses, Mode... modes) {
        return new Activity(id, Map.of(), List.of(modes), Activity.Interrupt.WAIT, uses, makes, null, "");
    }

    private static Order order(String id, Dates dates, double bonus, Item item) {
        return new Order(id, List.of(item), dates, bonus, List.of(), Map.of(), Time.NONE);
    }

    private static Item item(Product product) {
        return new Item(product.id(), product, Dates.OPEN, Map.of());
    }

    private static Scenario hall(Scenario.Origin origin, Costs costs, Resource.Rates rates, Order... orders) {
        Resource fitters = new Resource(
                "fitters", 1, null, Map.of("fitters", 1.0, "fit", 1.0), 1, 1, 1, 1, rates, true, false, null);
        return new Scenario(
                "",
                Instant.EPOCH,
                ZoneId.of("UTC"),
                origin,
                costs,
                List.of(),
                List.of(),
                List.of(fitters),
                List.of(),
                List.of(),
                List.of(orders),
                List.of(),
                0,
                List.of(),
                List.of());
    }

    private static Network twoPumps(Costs costs, Resource.Rates rates, Item item) {
        return new Network(
                hall(Scenario.Origin.HALL, costs, rates, order("late", LATE, 7, item), order("early", EARLY, 7, item)));
    }

    private static Goal goal(String objective, Network network) {
        return TotalCostModel.objectives().get(objective).bind(network);
    }

    /** A fitter on duty from 6:00 and a subcontractor each work from 12:00 to 17:00, through three kinds of shift. */
    private Outcome outcome() {
        return (Outcome) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Outcome.class}, (proxy, method, arguments) -> {
                    asked.add(method.getName());
                    return switch (method.getName()) {
                        case "runs" -> true;
                        case "end", "orderEnd" -> 17 * H;
                        case "worked" -> (Object) ((arguments[1] == Shift.Kind.SPECIAL ? 2L : 4L) * H);
                        case "leased", "active" -> (Object) (5L * H);
                        case "onDuty" -> (Object) (11L * H);
                        default -> throw new UnsupportedOperationException(method.getName());
                    };
                });
    }

    @Test
    void allSevenTermsTheKpisAndTheUtilization() {
        Figures figures = model.figures(twoPumps(COSTS, RATES, item(PUMP)), outcome());
        assertThat(figures.cost()).isEqualTo(new Cost(500, 60, 125, 100, 34, 200, 21));
        assertThat(figures.kpis())
                .isEqualTo(Map.of("makespan", 17.0, "total_tardiness", 2.0, "mean_lead_time", 5.0, "total_slack", 3.0));
        assertThat(figures.utilization()).containsExactly(new Figures.Utilization("fitters", 5, 11, 5));
        assertThat(figures.orders())
                .containsExactly(
                        new Figures.OrderFigures("late", 17 * H, 15 * H, 200, 0),
                        new Figures.OrderFigures("early", 17 * H, 20 * H, 0, 21));
    }

    @Test
    void objectivesHaveTheUnitsOfTheKpis() {
        Network network = twoPumps(COSTS, RATES, item(PUMP));
        Map<String, Double> values = new HashMap<>();
        Map<String, Double> bounds = new HashMap<>();
        TotalCostModel.objectives().forEach((name, objective) -> {
            values.put(name, objective.bind(network).value(outcome()));
            bounds.put(name, objective.bind(network).bound(new int[] {16 * H, 18 * H}));
        });
        assertThat(values)
                .containsAllEntriesOf(Map.of(
                        "cost",
                        998.0,
                        "makespan",
                        17.0,
                        "tardiness",
                        2.0,
                        "lead-time",
                        5.0,
                        "slack",
                        2_000_003.0,
                        "project-delay",
                        2.0));
        assertThat(bounds)
                .containsAllEntriesOf(Map.of(
                        "cost",
                        320.0 + 36 + 100 - 14,
                        "makespan",
                        18.0,
                        "tardiness",
                        1.0,
                        "lead-time",
                        5.0,
                        "slack",
                        1e6,
                        "project-delay",
                        2.0));
        assertThat(goal("project-delay", network).tieBreak(outcome())).isEqualTo(17);
    }

    @Test
    void itemsAndActivitiesPayTheirOwnPenalties() {
        Item dated = new Item("pump", PUMP, new Dates(0, 16 * H, 5), Map.of("build", new Dates(0, 14 * H, 1)));
        Network network = twoPumps(COSTS, RATES, dated);
        Figures figures = model.figures(network, outcome());
        assertThat(figures.cost().penalty()).isEqualTo(200 + 2 * (5 + 3));
        assertThat(figures.kpis()).containsEntry("milestone_tardiness", 8.0).containsEntry("total_tardiness", 2.0);
        assertThat(goal("tardiness", network).value(outcome())).isEqualTo(10);
    }

    @Test
    void costAsksOnlyForWhatHasAPrice() {
        Goal goal = goal("cost", twoPumps(new Costs(0, 2, H), Resource.Rates.FREE, item(PUMP)));
        assertThat(goal.value(outcome())).isEqualTo(34 + 200 - 21);
        assertThat(asked).containsExactlyInAnyOrder("end", "orderEnd");
        assertThat(goal.basis()).isEqualTo(Goal.Basis.ENDS);
        assertThat(goal("cost", twoPumps(COSTS, RATES, item(PUMP))).basis()).isEqualTo(Goal.Basis.COST);
    }

    @Test
    void leastLabourCountsTheCheapestWayToWhatIsCertainlyNeeded() {
        Product product = new Product(
                "p",
                List.of(
                        activity("frame", "frame", List.of(), mode(4, 1), mode(1, 3)),
                        activity("trim", "trim", List.of(), mode(50, 1)),
                        activity("bolt", "p", List.of("frame", "trim"), mode(1, 1)),
                        activity("weld", "p", List.of("frame"), mode(2, 1))));
        Network network =
                new Network(hall(Scenario.Origin.HALL, Costs.NONE, RATES, order("o", Dates.OPEN, 0, item(product))));
        assertThat(LeastLabour.of(network)).isEqualTo((3 + 1) * 40);
        assertThat(CriticalPath.of(network)[0]).isEqualTo(3 * H);
    }

    @Test
    void theDefaultObjectiveSuitsTheScenario() {
        Order open = order("o", Dates.OPEN, 0, item(PUMP));
        Order due = order("o", new Dates(0, H, 0), 0, item(PUMP));
        Resource.Rates free = Resource.Rates.FREE;
        assertThat(Stream.of(
                                hall(Scenario.Origin.PROJECT_BENCHMARK, Costs.NONE, free, due),
                                hall(Scenario.Origin.MULTI_PROJECT_BENCHMARK, Costs.NONE, free, open),
                                hall(Scenario.Origin.HALL, Costs.NONE, RATES, open),
                                hall(Scenario.Origin.HALL, Costs.NONE, free, order("o", LATE, 0, item(PUMP))),
                                hall(Scenario.Origin.HALL, Costs.NONE, free, due),
                                hall(Scenario.Origin.HALL, Costs.NONE, free, open))
                        .map(model::defaultObjective))
                .containsExactly("makespan", "project-delay", "cost", "cost", "tardiness", "makespan");
    }
}
