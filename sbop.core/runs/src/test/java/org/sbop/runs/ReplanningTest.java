package org.sbop.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sbop.runs.Planners.starts;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;

class ReplanningTest {
    private static final int H = Time.HOUR;
    private static final TaskId LONG = new TaskId("L", "long", "cut");
    private static final TaskId MIDDLE = new TaskId("M", "middle", "cut");
    private static final TaskId SHORT = new TaskId("S", "short", "cut");
    private static final Crew MILL = new Crew(Map.of("mill", List.of("mill#1")));

    private final RunPlanner planner = Planners.standard();
    private final Scenario hall = Planners.oneMachine();
    private final Scenario shifts = Planners.read("""
                shifts:
                  - {calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}
                  - {calendar: day, days: Mon-Fri, from: "14:00", to: "16:00", kind: overtime, optional: true}
                resources: [{id: fitters, calendar: day, max: 2, rate: 10, idle_rate: 1}]
                activities: [{product: p, id: a, duration: 25h, needs: {fitters: 1}}]
                orders: [{id: A, product: p}]
                """);
    /** L from 0 to 4 h, M to 6 h, S to 7 h. */
    private final Schedule previous = planner.simulate(Request.of(hall).build()).schedule();

    private Request.Builder replan(Scenario scenario) {
        return Request.of(scenario).previous(previous).objective("lead-time").evaluations(60L);
    }

    private Scenario overrunning() {
        return hall.replanned(H, List.of(), List.of(new Progress(LONG, 0, 0, Time.NONE, 4 * H, MILL, List.of())));
    }

    @Test
    void whatBeganBeforeNowBecomesProgress() {
        Scenario prepared = planner.prepare(replan(hall).now(5 * H).build());
        assertThat(prepared.now()).isEqualTo(5 * H);
        assertThat(prepared.progress())
                .containsExactlyInAnyOrder(
                        new Progress(LONG, 0, 0, 4 * H, Time.NONE, MILL, List.of(new Segment(0, 4 * H, MILL))),
                        new Progress(
                                MIDDLE,
                                0,
                                4 * H,
                                Time.NONE,
                                Time.NONE,
                                MILL,
                                List.of(new Segment(4 * H, 5 * H, MILL))));
        assertThat(planner.prepare(replan(hall).now(4 * H).build()).progress())
                .extracting(Progress::task)
                .containsExactly(LONG);
    }

    @Test
    void theScenariosOwnProgressIsTheTruth() {
        assertThat(planner.prepare(replan(overrunning()).now(5 * H).build()).progress())
                .isEqualTo(overrunning().progress());
    }

    @Test
    void aPinGivesWayToProgressAndCannotLieInThePast() {
        Scenario pinned = hall.replanned(0, List.of(new Pin(LONG, 0, -1, Crew.NOBODY)), List.of());
        assertThat(planner.prepare(replan(pinned).now(H).build()).pins()).isEmpty();
        assertThatThrownBy(() -> planner.prepare(Request.of(pinned).now(H).build()))
                .hasMessageContaining("'L/cut' is pinned to");
    }

    @Test
    void simulatingShowsWhatADisturbanceMoves() {
        assertThat(planner.simulate(replan(hall).now(H).build()).moves()).isEmpty();
        assertThat(planner.simulate(replan(overrunning()).build()).moves())
                .containsExactlyInAnyOrder(
                        new Move(MIDDLE, 4 * H, 5 * H, false, false), new Move(SHORT, 6 * H, 7 * H, false, false));
    }

    @Test
    void anActivityMovesOnlyWhereThatPays() throws InterruptedException {
        // Swapping M and S gains 1/3 h of mean lead time, and moves starts by 3 h.
        assertThat(planner.optimize(replan(hall).now(H).stability(0.12).build())
                        .await()
                        .moves())
                .isEmpty();
        Result swapped =
                planner.optimize(replan(hall).now(H).stability(0.1).build()).await();
        assertThat(starts(swapped)).isEqualTo(Map.of("L", 0.0, "S", 4.0, "M", 5.0));
        assertThat(swapped.notes())
                .containsExactly("The value 5.63 is 5.33 for lead-time plus 0.30 for moving starts by 3.00 h in all.");
    }

    @Test
    void aFullyPinnedPlanNeedsNoSearch() throws InterruptedException {
        List<Pin> pins =
                List.of(new Pin(LONG, 9 * H, -1, MILL), new Pin(MIDDLE, H, 0, MILL), new Pin(SHORT, 5 * H, 0, MILL));
        Result result = planner.optimize(Request.of(hall.replanned(0, pins, List.of()))
                        .objective("slack")
                        .build())
                .await();
        assertThat(starts(result)).isEqualTo(Map.of("L", 9.0, "M", 1.0, "S", 5.0));
        assertThat(result.search().evaluations()).isEqualTo(1);
    }

    @Test
    void workforceChangesThatHaveBegunStayInEverySeed() throws InterruptedException {
        Span monday = new Span(0, Time.DAY);
        Span friday = new Span(4 * Time.DAY, 5 * Time.DAY);
        Workforce changed =
                new Workforce(Map.of("fitters", 2, "gone", 3), Map.of("day", List.of(monday, friday)), Map.of());
        Schedule earlier = planner.simulate(Request.of(shifts)
                        .plan(new Schedule(List.of(), List.of(), changed))
                        .build())
                .schedule();
        List<Workforce> seen = new CopyOnWriteArrayList<>();
        planner.strategies()
                .add("auto", Planners.strategy(run -> run.seeds().forEach(seed -> seen.add(seed.workforce()))));
        planner.optimize(Request.of(shifts).previous(earlier).now(Time.DAY).build())
                .await();
        assertThat(seen)
                .containsExactly(
                        new Workforce(Map.of("fitters", 2), Map.of("day", List.of(monday, friday)), Map.of()),
                        new Workforce(Map.of("fitters", 2), Map.of("day", List.of(monday)), Map.of()));
    }

    @Test
    void peopleWhomNewWorkNeedsJoinAfterTheShiftUnderWay() throws InterruptedException {
        Scenario rush = Planners.read("""
                now: 2027-03-02 09:00
                shifts: [{calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}]
                resources: [{id: fitters, calendar: day, max: 2, rate: 10, idle_rate: 1}]
                activities: [{product: p, id: lift, duration: 2h, needs: {fitters: 2}}]
                orders: [{id: A, product: p}]
                """);
        Result result = planner.optimize(
                        Request.of(rush).strategy("genetic").evaluations(8L).build())
                .await();
        assertThat(result.schedule().workforce().off()).isEqualTo(Map.of("fitters#2", List.of(new Span(0, 38 * H))));
        assertThat(starts(result)).containsEntry("A", 54.0);
    }

    @Test
    void aPlanFromElsewhereCannotRewriteWhoWasOnDuty() throws InterruptedException {
        Span monday = new Span(0, Time.DAY);
        Span wednesday = new Span(2 * Time.DAY, 3 * Time.DAY);
        Workforce worked = new Workforce(Map.of(), Map.of("day", List.of(monday)), Map.of());
        Request.Builder replan = Request.of(shifts)
                .previous(planner.simulate(Request.of(shifts).plan(with(worked)).build())
                        .schedule())
                .now(Time.DAY);

        for (Workforce other :
                List.of(Workforce.UNCHANGED, new Workforce(Map.of("fitters", 2), worked.opened(), Map.of()))) {
            Result simulated = planner.simulate(replan.plan(with(other)).build());
            assertThat(simulated.schedule().workforce()).isEqualTo(worked);
            assertThat(simulated.notes()).anyMatch(note -> note.contains("other people on duty before now"));
            assertThat(planner.optimize(
                                    replan.strategy("genetic").evaluations(8L).build())
                            .await()
                            .schedule()
                            .workforce()
                            .opened())
                    .isEqualTo(worked.opened());
        }
        Workforce later = new Workforce(Map.of(), Map.of("day", List.of(monday, wednesday)), Map.of());
        assertThat(planner.simulate(replan.plan(with(later)).build()).schedule().workforce())
                .isEqualTo(later);
    }

    private static Schedule with(Workforce workforce) {
        return new Schedule(List.of(), List.of(), workforce);
    }

    @Test
    void workThatWaitsForSomebodyAbsentIsNamedWithTheWayOut() {
        String sick = """
            resources: [{id: fitters, count: 2}]
            activities: [{product: p, id: a, duration: 4h, needs: {fitters: 1}}]
            orders: [{id: A, product: p}]
            """;
        Schedule planned =
                planner.simulate(Request.of(Planners.read(sick)).build()).schedule();
        sick += "absences: [{who: 'fitters#1', from: 2027-03-01, to: 2027-03-20}]";
        Request.Builder replan =
                Request.of(Planners.read(sick)).previous(planned).now(H);
        Request forGood = Request.of(Planners.read(sick.replace("2027-03-20", "2199-12-31")))
                .previous(planned)
                .now(H)
                .build();

        assertThat(planner.simulate(replan.build()).notes())
                .first()
                .asString()
                .contains("A/a is under way", "fitters#1 is absent", "replan from");
        assertThatThrownBy(() -> planner.simulate(forGood)).hasMessageContaining("fitters#1 is absent");
        assertThat(planner.simulate(replan.now(5 * H).build()).notes()).isEmpty();
    }
}
