package org.sbop.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sbop.analysis.Hall.id;
import static org.sbop.analysis.Hall.seconds;
import static org.sbop.analysis.Hall.step;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sbop.api.model.Activity.Interrupt;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Plan.Method;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.Explanation.Link;
import org.sbop.api.result.Explanation.Wait;
import org.sbop.engine.Engine;

/** A known answer for each cause. A link reads "task start-end", then its waits as "[from-to cause subject blockers]". */
class CausesTest {
    private static final Engine ENGINE = new Engine();

    private static Explanation explain(Plan plan, String order) {
        Schedule schedule = ENGINE.open(plan.network()).run(plan).schedule();
        return new CriticalChainExplainer(ENGINE, ENGINE)
                .explain(plan.network(), schedule, List.of(order))
                .get(0);
    }

    private static List<String> chain(Plan plan, String order) {
        return explain(plan, order).chain().stream()
                .map(link -> link.task().activity() + " " + hours(link.start(), link.end())
                        + link.waits().stream().map(CausesTest::brief).collect(Collectors.joining()))
                .toList();
    }

    private static String brief(Wait wait) {
        return Stream.concat(
                        Stream.of(
                                hours(wait.span().start(), wait.span().end()),
                                wait.cause().name(),
                                wait.subject()),
                        wait.blockers().stream().map(TaskId::activity))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" ", " [", "]"));
    }

    private static String hours(int from, int to) {
        return (from / 3600.0 + "-" + to / 3600.0).replace(".0", "");
    }

    private static List<String> texts(Plan plan, String order) {
        List<Link> chain = explain(plan, order).chain();
        return chain.get(chain.size() - 1).waits().stream().map(Wait::text).toList();
    }

    private static void assertChain(Hall hall, String order, String... links) {
        for (Method method : Method.values()) {
            assertThat(chain(hall.plan(method), order)).as(method.name()).containsExactly(links);
        }
    }

    private static Hall twoShifts() {
        return new Hall().shift("early", 6, 14).shift("late", 14, 22).people("ann", 1, "early", "fit");
    }

    @Test
    void thePredecessorWhoseLagEndsLastCounts() {
        Hall hall = new Hall()
                .order(
                        "A",
                        1,
                        step("paint", 2),
                        step("long", 4),
                        step("join", 1).after("paint", 5).after("long", 0));

        assertChain(hall, "A", "paint 1-3 [0-1 RELEASE]", "join 8-9 [1-3 PREDECESSOR paint] [3-8 LAG paint]");
    }

    @Test
    void aBusyResourceLeadsIntoTheOrderThatFreedIt() {
        Hall hall = new Hall()
                .machine("crane", 2)
                .order("A", 0, step("long", 9, "crane"), step("lift", 3, "crane"), step("turn", 2, "crane"))
                .order("B", 0, step("load", 1, "crane"));

        assertChain(
                hall,
                "B",
                "lift 0-3",
                "turn 3-5 [0-3 RESOURCE crane long lift]",
                "load 5-6 [0-5 RESOURCE crane long lift turn]");
        assertThat(texts(hall.plan(Method.PLACEMENT), "B"))
                .containsExactly("too few units for crane, busy with A/long, A/lift and A/turn");
    }

    @Test
    void oneUnitCannotFillTwoNeeds() {
        Hall hall = new Hall()
                .people("allround", 1, null, "fit", "wire")
                .people("fitter", 1, null, "fit")
                .order("A", 0, step("own", 3, "fitter"))
                .order("B", 0, step("both", 1, "fit", "wire"));

        assertChain(hall, "B", "own 0-3", "both 3-4 [0-3 RESOURCE wire own]");
    }

    @Test
    void aPlacedActivityDoesNotFitBeforeALaterBooking() {
        Plan plan = new Hall()
                .machine("crane", 1)
                .order("A", 2, step("lift", 2, "crane"))
                .order("B", 0, step("load", 3, "crane"))
                .plan(Method.PLACEMENT);

        assertThat(chain(plan, "B")).containsExactly("lift 2-4 [0-2 RELEASE]", "load 4-7 [0-4 RESOURCE crane lift]");
        assertThat(texts(plan, "B"))
                .containsExactly("too few units for crane, busy with A/lift (2h in gaps too short for it)");
    }

    @Test
    void aCraneThatWouldBeKeptOvernightIsBookedTooSoon() {
        Plan plan = twoShifts()
                .machine("crane", 1)
                .order("A", 20, step("night", 2, "crane"))
                .order("B", 12, step("load", 3, "fit", "crane"))
                .plan(Method.PLACEMENT);

        assertThat(chain(plan, "B"))
                .containsExactly("load 30-33 [0-12 RELEASE] [12-14 RESOURCE crane night] [14-30 SHIFT early]");
    }

    @Test
    void nightsAreMergedIntoTheWaitAroundThem() {
        Hall hall = twoShifts().order("A", 6, step("big", 18, "fit")).order("B", 6, step("small", 1, "fit"));

        assertChain(
                hall,
                "B",
                "big 6-56 [0-6 RELEASE] [14-30 SHIFT early] [38-54 SHIFT early]",
                "small 56-57 [0-6 RELEASE] [6-56 RESOURCE fit big]");
        assertThat(texts(hall.plan(Method.DISPATCHING), "B"))
                .contains("too few units for fit, busy with A/big (32h of this off shift)");
    }

    @Test
    void theChainReachesOverANightToWorkThatEndedWithTheShift() {
        Hall hall = twoShifts().order("A", 6, step("big", 8, "fit")).order("B", 6, step("small", 1, "fit"));

        assertChain(
                hall,
                "B",
                "big 6-14 [0-6 RELEASE]",
                "small 30-31 [0-6 RELEASE] [6-14 RESOURCE fit big] [14-30 SHIFT early]");
    }

    @Test
    void anActivityThatMayNotPauseWaitsForALongEnoughShift() {
        Hall hall = twoShifts().order("A", 12, step("cast", 6, "fit").interrupt(Interrupt.NEVER));

        assertChain(hall, "A", "cast 30-36 [0-12 RELEASE] [12-30 SHIFT early]");
        assertThat(texts(hall.plan(Method.DISPATCHING), "A").get(1)).contains("in one piece");
    }

    @Test
    void aPauseForAReplacementLeadsToWhatKeptItBusy() {
        Hall hall = twoShifts()
                .people("bob", 1, "late", "fit")
                .order("A", 14, step("own", 3, "bob"))
                .order("B", 12, step("build", 4, "fit").interrupt(Interrupt.REPLACE));
        hall.pin(id("A", "own"), 14, Crew.NOBODY);

        assertChain(hall, "B", "own 14-17 [0-14 RELEASE]", "build 12-19 [0-12 RELEASE] [14-17 RESOURCE fit own]");
    }

    @Test
    void anAbsenceIsToldFromTheNightsAroundIt() {
        Hall hall = twoShifts().absence("ann#1", 0, 48).absence("early", 56, 58).order("A", 0, step("fit", 3, "fit"));

        assertChain(
                hall,
                "A",
                "fit 54-59 [0-6 SHIFT early] [6-38 ABSENCE ann#1] [38-54 SHIFT early] [56-58 ABSENCE early]");
    }

    @Test
    void aQualificationBeginsOnADate() {
        Hall hall = twoShifts()
                .qualification("ann", "weld", 32, 999, Qualification.Condition.ALWAYS, 0)
                .order("A", 0, step("seam", 1, "weld"));

        assertChain(hall, "A", "seam 32-33 [0-32 QUALIFICATION weld]");
    }

    @Test
    void aQualificationBeginsNearTheDueDate() {
        Hall hall = new Hall()
                .machine("ann", 1)
                .qualification("ann", "weld", 0, 999, Qualification.Condition.DUE, seconds(4))
                .order("A", new Dates(0, seconds(10), 0), List.of(), Map.of(), step("seam", 1, "weld"));

        assertChain(hall, "A", "seam 6-7 [0-6 QUALIFICATION weld]");
    }

    @Test
    void aDeliveryEndsTheChainWhereAnotherOrderTookTheStock() {
        Hall hall = new Hall()
                .supply("motor", 1, 0)
                .supply("motor", 1, 9)
                .order("A", 0, step("first", 1).uses("motor"))
                .order(
                        "B",
                        0,
                        step("frame", 2),
                        step("mount", 1).after("frame", 0).uses("motor"));

        assertChain(hall, "B", "mount 9-10 [0-2 PREDECESSOR frame] [2-9 SUPPLY motor]");
    }

    @Test
    void aBayLeadsToTheEndOfTheOrderThatHeldIt() {
        Hall hall = new Hall()
                .machine("bay", 1)
                .order(
                        "A",
                        Dates.OPEN,
                        List.of("bay"),
                        Map.of(),
                        step("one", 2),
                        step("two", 3).after("one", 0))
                .order("B", Dates.OPEN, List.of("bay"), Map.of(), step("next", 1));

        assertChain(hall, "B", "one 0-2", "two 2-5 [0-2 PREDECESSOR one]", "next 5-6 [0-5 HOLD bay two]");
    }

    @Test
    void aPlacedOrderWaitsForTheBayThatThePlanGivesToAnotherFirst() {
        Hall hall = new Hall()
                .machine("bay", 1)
                .order("A", new Dates(seconds(5), Time.NONE, 0), List.of("bay"), Map.of(), step("late", 2))
                .order("B", Dates.OPEN, List.of("bay"), Map.of(), step("next", 1));

        assertThat(chain(hall.plan(Method.PLACEMENT), "B"))
                .containsExactly("late 5-7 [0-5 RELEASE]", "next 7-8 [0-7 PLAN bay late]");
    }

    @Test
    void aPinnedStartEndsTheChain() {
        Hall hall = new Hall()
                .order("A", 0, step("one", 2), step("two", 1).after("one", 0))
                .pin(id("A", "two"), 7, Crew.NOBODY);

        assertChain(hall, "A", "two 7-8 [0-2 PREDECESSOR one] [2-7 PIN]");
    }

    @Test
    void aPinnedCrewIsWaitedForWhileOthersAreFree() {
        Crew first = new Crew(Map.of("crane", List.of("crane#1")));
        Hall hall = new Hall()
                .machine("crane", 2)
                .order("A", 0, step("one", 2, "crane"), step("two", 1, "crane"))
                .pin(id("A", "one"), -1, first)
                .pin(id("A", "two"), -1, first);

        assertChain(hall, "A", "one 0-2", "two 2-3 [0-2 RESOURCE crane one]");
    }

    @Test
    void aReplanningGoesBackToTheTimeNowOrToWorkUnderWay() {
        Progress begun = new Progress(
                id("A", "one"),
                0,
                seconds(1),
                Time.NONE,
                seconds(2),
                new Crew(Map.of("crane", List.of("crane#1"))),
                List.of());
        Hall hall = new Hall()
                .machine("crane", 1)
                .now(4, begun)
                .order("A", 0, step("one", 5, "crane"))
                .order("B", 0, step("two", 1, "crane"));

        assertChain(hall, "B", "one 1-6", "two 6-7 [0-4 NOW] [4-6 RESOURCE crane one]");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void deliberateWaitingIsNotBlamedOnTheHall(Method method) {
        Plan plan = twoShifts()
                .order("A", 6, step("other", 2, "fit"))
                .order("B", 6, step("one", 1), step("two", 1, "fit").after("one", 0))
                .plan(method);
        plan.notBefore()[2] = seconds(32);

        assertThat(chain(plan, "B"))
                .containsExactly(
                        "one 6-7 [0-6 RELEASE]",
                        "two 32-33 [6-7 PREDECESSOR one] [7-8 RESOURCE fit other] [8-32 PLAN]");
        assertThat(texts(plan, "B").get(2))
                .startsWith("nothing forced this: it could have started at Mon 2027-03-01 08:00");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void waitingForAnInternalUnitLeadsToItsWork(Method method) {
        Plan plan = new Hall()
                .resource("fit", 1, null, Map.of(), 1, null)
                .order("A", 0, step("one", 2, "fit"), step("two", 1, "fit"))
                .plan(method);
        Arrays.fill(plan.crewPolicies(), (byte) CrewPolicy.INTERNAL.ordinal());

        assertThat(chain(plan, "A")).containsExactly("one 0-2", "two 2-3 [0-2 PLAN fit one]");
    }

    @Test
    void anOrdersOwnResourceIsNeverBusyWithAnotherOrder() {
        Hall hall = new Hall()
                .benchmark()
                .perOrder("jig", 1)
                .order("A", 0, step("foreign", 2, "jig"))
                .order(
                        "B",
                        Dates.OPEN,
                        List.of(),
                        Map.of("jig", 2),
                        step("source", 0),
                        step("one", 2, "jig", "jig").after("source", 0),
                        step("two", 1, "jig").after("source", 0),
                        step("sink", 0).after("one", 0).after("two", 0));

        assertChain(
                hall, "B", "source 0-0", "one 0-2", "two 2-3 [0-2 RESOURCE jig one]", "sink 3-3 [2-3 PREDECESSOR two]");
    }

    @Test
    void benchmarksAreToldInPeriods() {
        assertThat(texts(new Hall().benchmark().order("A", 3, step("one", 1)).plan(Method.PLACEMENT), "A"))
                .containsExactly("not released until period 3");
    }

    @Test
    void anUnknownOrderIsNamed() {
        Plan plan = new Hall().order("A", 0, step("one", 1)).plan(Method.PLACEMENT);

        assertThatThrownBy(() -> explain(plan, "Z"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'Z'");
    }
}
