package org.sbop.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioCheckTest {
    private static final int H = Time.HOUR;
    private static final Span DAY = new Span(0, Time.DAY);
    private static final TaskId CUT = new TaskId("A", "pump", "cut");
    private static final TaskId JOIN = new TaskId("A", "pump", "join");
    private static final Product PUMP = new Product(
            "pump", List.of(step("cut").build(), step("join").after("cut").build()));

    private static Activity.Builder step(String id) {
        return Activity.builder(id).mode(H, "fit");
    }

    private static Scenario.Builder hall() {
        return Scenario.builder(Instant.EPOCH)
                .add(Resource.builder("fit").count(2).build())
                .add(Resource.builder("glue").renewable(false).build())
                .add(Order.builder("A").item(PUMP).build());
    }

    private static Scenario.Builder with(Activity.Builder... activities) {
        return hall().add(Order.builder("B")
                .item(new Product(
                        "p", Stream.of(activities).map(Activity.Builder::build).toList()))
                .build());
    }

    private static Scenario.Builder with(Resource.Builder resource) {
        return hall().add(resource.build());
    }

    private static Scenario.Builder with(Order.Builder order) {
        return hall().add(order.item(PUMP).build());
    }

    private static Crew crew(String... units) {
        return new Crew(Map.of("fit", List.of(units)));
    }

    private static Arguments fault(Scenario.Builder hall, String place, String words) {
        return Arguments.of(place, words, hall);
    }

    static Stream<Arguments> faults() {
        String first = "products[1].activities[0]";
        return Stream.of(
                fault(hall().add(new Supply("motor", 1, Time.NONE)), "supplies[0]", "time of delivery"),
                fault(
                        hall().now(H)
                                .add(Progress.builder(CUT, 0)
                                        .crew(crew("fit#1", "fit#2"))
                                        .build()),
                        "progress[0]",
                        "more than 'cut' needs"),
                fault(
                        hall().now(H)
                                .add(Progress.builder(CUT, 9)
                                        .worked(List.of(new Segment(0, H, Crew.NOBODY)))
                                        .build()),
                        "progress[0].worked[0]",
                        "between 9 s and"),
                fault(hall().orders(List.of()), "orders", "no orders"),
                fault(hall().costs(new Costs(0, 0, 0)), "costs", "period is 0"),
                fault(hall().add(new Supply("motor", -2, 0)), "supplies[0]", "-2"),
                fault(hall().add(Shift.builder("day").hours(-H, H).build()), "shifts[0]", "-1h"),
                fault(hall().add(new Absence("fit#3", DAY)), "absences[0]", "no unit 'fit#3'"),
                fault(hall().add(new Absence("glue", DAY)), "absences[0]", "budget"),
                fault(hall().add(new Absence("fit", new Span(9, 8))), "absences[0]", "before the start"),
                fault(
                        hall().add(new Qualification("fit", "weld", 1.5, DAY, Qualification.Condition.ALWAYS, 0)),
                        "qualifications[0]",
                        "1.5"),
                fault(with(Resource.builder("fit")), "resources[2]", "the first is at resources[0]"),
                fault(with(Resource.builder("fit#1")), "resources[2]", "like a unit"),
                fault(with(Resource.builder("r").calendar("dya")), "resources[2]", "'dya'"),
                fault(with(Resource.builder("r").count(3).max(2)), "resources[2]", "max 2"),
                fault(with(Resource.builder("r").count(-1)), "resources[2]", "count is -1"),
                fault(
                        with(Resource.builder("r").rates(new Resource.Rates(0, 0, 0, Double.NaN, 0))),
                        "resources[2]",
                        "NaN"),
                fault(with(Resource.builder("r").skill("glue", 1)), "resources[2]", "name of a budget"),
                fault(with(Resource.builder("r").perOrder(true).subcontractors(1)), "resources[2]", "1 subcontractors"),
                fault(
                        with(Resource.builder("r").breakdowns(new Resource.Breakdowns(0, H))),
                        "resources[2]",
                        "failures is 0"),
                fault(with(Activity.builder("a").place("pump.txt:7")), "pump.txt:7", "no mode"),
                fault(with(step("a"), step("a")), "products[1].activities[1]", "'a' is given twice"),
                fault(with(step("a").after("b")), first, "no activity 'b'"),
                fault(with(step("a").after("b", -1), step("b")), first, "lag is -1"),
                fault(with(step("a").mode(Time.NONE)), first, "duration is 2147483647"),
                fault(with(Activity.builder("a").mode(H, "wled")), first, "'wled'"),
                fault(with(step("a").after("a")), first, "circle: 'a'."),
                fault(
                        with(step("a").after("b").makes("p"), step("b").uses(List.of("p")), step("c")),
                        "products[1].activities[1]",
                        "circle: 'b', 'a'."),
                fault(with(step("a").makes("frame")), "products[1]", "none makes the product"),
                fault(
                        with(step("a").variation(new Variation(Variation.Shape.UNIFORM, List.of(2.0, 1.0)))),
                        first,
                        "[2.0, 1.0]"),
                fault(
                        hall().add(Order.builder("B")
                                .item(new Product("pump", List.of(step("x").build())))
                                .build()),
                        "orders[1].items[0].product",
                        "Two different products"),
                fault(with(Order.builder("A")), "orders[1]", "'A' is given twice"),
                fault(with(Order.builder("B").item(PUMP)), "orders[1].items[1]", "'pump' is given twice"),
                fault(with(Order.builder("B").dates(new Dates(0, Time.HORIZON + 1, 0))), "orders[1]", "due date"),
                fault(with(Order.builder("B").holds(List.of("fit"))), "orders[1]", "an activity needs 'fit'"),
                fault(with(Order.builder("B").capacities(Map.of("fit", 3))), "orders[1]", "all orders share"),
                fault(
                        with(Order.builder("B")
                                .item(Item.builder("i", PUMP)
                                        .activityDates("x", Dates.OPEN)
                                        .build())),
                        "orders[1].items[0]",
                        "'x'"),
                fault(
                        hall().add(new Pin(new TaskId("A", "pump", "x"), H, -1, Crew.NOBODY)),
                        "pins[0]",
                        "no activity 'x'"),
                fault(hall().add(new Pin(CUT, H, 1, Crew.NOBODY)), "pins[0]", "mode of 'cut' is 1"),
                fault(hall().now(2 * H).add(new Pin(CUT, H, -1, Crew.NOBODY)), "pins[0]", "before now"),
                fault(hall().add(new Pin(CUT, H, -1, crew("fit#1", "fit#2"))), "pins[0]", "more than 'cut' needs"),
                fault(
                        hall().add(new Pin(CUT, H, -1, Crew.NOBODY))
                                .add(Progress.builder(CUT, 0).build()),
                        "pins[0]",
                        "already"),
                fault(hall().add(Progress.builder(CUT, H).build()), "progress[0]", "after now"),
                fault(
                        with(step("a").makes("p"), step("b").makes("p"))
                                .add(new Pin(new TaskId("B", "p", "a"), H, -1, Crew.NOBODY))
                                .add(new Pin(new TaskId("B", "p", "b"), H, -1, Crew.NOBODY)),
                        "pins[1]",
                        "both make 'p'"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("faults")
    void aFaultHasItsPlaceValueAndRemedy(String place, String words, Scenario.Builder hall) {
        assertThat(catchThrowableOfType(BadInputException.class, hall::build).faults())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.place()).isEqualTo(place);
                    assertThat(fault.problem()).contains(words);
                    assertThat(fault.remedy()).isNotBlank();
                });
    }

    /** A file may have none of these, but a program gets right results with them. */
    static Stream<Scenario.Builder> harmless() {
        return Stream.of(
                with(Order.builder("B").dates(new Dates(-H, Time.NONE, 9))),
                with(Resource.builder("press#1")).add(new Absence("press#1", DAY)),
                with(step("a").mode(H, "nobody")),
                with(Activity.builder("a").mode(Mode.builder(H).need("fit", 0).build())),
                hall().add(new Absence("fit#1", new Span(H, Time.NONE))),
                hall().products(List.of(
                        new Product("unordered", List.of(Activity.builder("a").build())))),
                hall().now(H)
                        .add(Progress.builder(JOIN, -H)
                                .end(0)
                                .crew(crew("gone#1", "fit#1"))
                                .build()));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("harmless")
    void whatGivesRightResultsPasses(Scenario.Builder hall) {
        assertThat(new Network(hall.build()).size()).isGreaterThanOrEqualTo(2);
    }

    @Test
    void aNetworkReportsAllFaultsOfAScenarioFromTheConstructor() {
        Order order = Order.builder("A")
                .item(new Product("p", List.of(Activity.builder("a").build())))
                .build();
        Scenario scenario = new Scenario(
                "",
                Instant.EPOCH,
                ZoneId.of("UTC"),
                Scenario.Origin.HALL,
                Costs.NONE,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(order, order),
                List.of(),
                -1,
                List.of(),
                List.of());

        assertThat(catchThrowableOfType(BadInputException.class, () -> new Network(scenario))
                        .faults())
                .extracting(Fault::place)
                .containsExactly("now", "orders[0].items[0].product.activities[0]", "orders[1]");
    }

    /** Anything quadratic would take minutes. */
    @Test
    @Timeout(30)
    void manyProductsPinsAndALongChainAreChecked() {
        Product chain = new Product(
                "chain",
                IntStream.range(0, 50_000)
                        .mapToObj(index -> step("s" + index)
                                .after("s" + (index + 1) % 50_000)
                                .build())
                        .toList());
        Scenario.Builder hall = hall();
        for (int index = 0; index < 20_000; index++) {
            String id = "o" + index;
            hall.add(Order.builder(id)
                    .item(chain)
                    .item(new Product(id, PUMP.activities()))
                    .build());
            hall.add(new Pin(new TaskId(id, "chain", "s49999"), H, 0, crew("fit#1")));
        }

        assertThat(catchThrowableOfType(BadInputException.class, hall::build).faults())
                .singleElement()
                .asString()
                .contains("circle", "49992 more");
    }
}
