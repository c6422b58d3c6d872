package org.sbop.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BuildersTest {
    private static final int H = Time.HOUR;
    private static final Dates DATES = new Dates(H, 90 * H, 5);
    private static final Mode MODE = new Mode(H, Map.of("fit", 1));
    private static final Activity CUT = Activity.builder("cut").mode(MODE).build();
    private static final Activity JOIN = new Activity(
            "join",
            Map.of("cut", H),
            List.of(MODE, MODE),
            Activity.Interrupt.NEVER,
            List.of("motor"),
            "pump",
            new Variation(Variation.Shape.EXPONENTIAL, List.of()),
            "pump.txt:2");
    private static final Product PUMP = new Product("pump", List.of(CUT, JOIN));
    private static final Item ITEM = new Item("first", PUMP, DATES, Map.of("cut", DATES));
    private static final Order ORDER = new Order("A", List.of(ITEM), DATES, 3, List.of("bay"), Map.of("jig", 2), 7 * H);
    private static final Shift SHIFT = new Shift(
            "day", Set.of(DayOfWeek.MONDAY), LocalDate.of(2027, 3, 1), 22 * H, 30 * H, Shift.Kind.SPECIAL, true);
    private static final Resource RESOURCE = new Resource(
            "r",
            3,
            "day",
            Map.of("fit", 0.5),
            2,
            4,
            5,
            1,
            new Resource.Rates(1, 2, 3, 4, 5),
            false,
            true,
            new Resource.Breakdowns(9, 1));
    private static final Crew CREW = new Crew(Map.of("fit", List.of("fit#1")));
    private static final Progress PROGRESS =
            new Progress(new TaskId("A", "first", "join"), 1, H, 2 * H, 0, CREW, List.of(new Segment(H, 2 * H, CREW)));
    private static final Scenario SCENARIO = new Scenario(
            "all",
            Instant.EPOCH.plusSeconds(H),
            ZoneId.of("Europe/Berlin"),
            Scenario.Origin.PROJECT_BENCHMARK,
            new Costs(1, 2, H),
            List.of(SHIFT),
            List.of(new Absence("day", new Span(0, H))),
            List.of(
                    Resource.builder("fit").build(),
                    Resource.builder("bay").build(),
                    Resource.builder("jig").perOrder(true).build()),
            List.of(new Qualification("fit", "weld", 1, new Span(0, H), Qualification.Condition.ALWAYS, 0)),
            List.of(PUMP),
            List.of(ORDER),
            List.of(new Supply("motor", 1, 0)),
            3 * H,
            List.of(new Pin(new TaskId("A", "first", "cut"), 4 * H, 0, CREW)),
            List.of(PROGRESS));

    /** Each record with every component set, and with none but those that its builder demands, given other values. */
    static Stream<Arguments> fullAndBare() {
        return Stream.of(
                Arguments.of(DATES, Dates.builder().build()),
                Arguments.of(MODE, Mode.builder(0).build()),
                Arguments.of(JOIN, Activity.builder("").build()),
                Arguments.of(ITEM, Item.builder("", new Product("", List.of())).build()),
                Arguments.of(ORDER, Order.builder("").build()),
                Arguments.of(SHIFT, Shift.builder("").build()),
                Arguments.of(RESOURCE, Resource.builder("").build()),
                Arguments.of(
                        PROGRESS, Progress.builder(new TaskId("", "", ""), 0).build()),
                Arguments.of(
                        SCENARIO,
                        Scenario.builder(Instant.EPOCH)
                                .add(Order.builder("")
                                        .item(new Product(
                                                "",
                                                List.of(Activity.builder("")
                                                        .mode(H)
                                                        .build())))
                                        .build())
                                .build()));
    }

    @ParameterizedTest
    @MethodSource("fullAndBare")
    void aCopyKeepsEveryComponent(Record full, Record bare) throws ReflectiveOperationException {
        Object builder = full.getClass().getMethod("toBuilder").invoke(full);
        Object copy = builder.getClass().getMethod("build").invoke(builder);
        for (RecordComponent component : full.getClass().getRecordComponents()) {
            Object value = component.getAccessor().invoke(full);
            assertThat(value)
                    .as("the sample must set %s, or its loss would not show", component)
                    .isNotEqualTo(component.getAccessor().invoke(bare));
            assertThat(component.getAccessor().invoke(copy))
                    .as(component.getName())
                    .isEqualTo(value);
        }
    }

    @Test
    void theScenariosOwnCopiesChangeOnlyWhatTheyName() {
        assertThat(SCENARIO.withoutAbsences().absences()).isEmpty();
        assertThat(SCENARIO.withoutAbsences().toBuilder()
                        .absences(SCENARIO.absences())
                        .build())
                .isEqualTo(SCENARIO);
        assertThat(SCENARIO.replanned(0, List.of(), List.of())
                        .replanned(SCENARIO.now(), SCENARIO.pins(), SCENARIO.progress()))
                .isEqualTo(SCENARIO);
    }

    @Test
    void limitsFollowTheCountUnlessTheyAreGiven() {
        Resource three = Resource.builder("r").count(3).build();
        assertThat(three)
                .isEqualTo(new Resource(
                        "r", 3, null, Map.of("r", 1.0), 3, 3, 3, 0, Resource.Rates.FREE, true, false, null));
        assertThat(three.toBuilder().count(1).pool(2).build())
                .extracting(Resource::min, Resource::pool, Resource::max)
                .containsExactly(1, 2, 2);
    }

    @Test
    void aSmallHall() {
        Product pump = new Product(
                "pump",
                List.of(
                        Activity.builder("build")
                                .mode(4 * H, "fitters", "fitters")
                                .build(),
                        Activity.builder("test")
                                .after("build")
                                .mode(H, "fitters")
                                .build()));
        Scenario hall = Scenario.builder(Instant.parse("2027-03-01T00:00:00Z"))
                .add(Shift.builder("night")
                        .days(Set.of(DayOfWeek.MONDAY))
                        .hours(22 * H, 6 * H)
                        .build())
                .add(Resource.builder("fitters")
                        .count(2)
                        .calendar("night")
                        .rate(40)
                        .build())
                .add(Order.builder("A")
                        .item(pump)
                        .dates(Dates.builder().due(Time.DAY).build())
                        .build())
                .build();

        assertThat(hall.products()).containsExactly(pump);
        assertThat(hall.shifts().get(0).to()).isEqualTo(30 * H);
        assertThat(hall.resources().get(0).rates().overtime()).isEqualTo(40);
        assertThat(pump.activities().get(0).modes()).containsExactly(new Mode(4 * H, Map.of("fitters", 2)));
        assertThat(new Network(hall).tasks())
                .extracting(Task::id)
                .containsExactly(new TaskId("A", "pump", "build"), new TaskId("A", "pump", "test"));
    }
}
