package org.sbop.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mpxj.Availability;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.primavera.PrimaveraPMFileWriter;
import org.sbop.api.io.ProjectFiles;
import org.sbop.api.io.Source;
import org.sbop.api.model.Order;
import org.sbop.api.model.Time;

final class ImportTest {
    private final Plans plan = new Plans(false);

    @ParameterizedTest
    @CsvSource({
        "FINISH_START, 0, 03-08T08:00 03-08T17:00",
        "FINISH_START, 12, 03-09T13:00 03-10T12:00",
        "FINISH_START, -4, 03-05T13:00 03-08T12:00",
        "FINISH_START, -24, 03-03T08:00 03-03T17:00",
        "START_START, 0, 03-04T08:00 03-04T17:00",
        "START_START, 24, 03-09T08:00 03-09T17:00",
        "FINISH_FINISH, 0, 03-05T08:00 03-05T17:00",
        "START_FINISH, 0, 03-03T08:00 03-03T17:00"
    })
    void linksOfEveryType(RelationType type, int lag, String dates) {
        Task thursdayAndFriday = plan.task("a", 16);
        Plans.link(plan.task("first", 24), thursdayAndFriday);
        Plans.link(thursdayAndFriday, plan.task("b", 8), type, Plans.hours(lag));
        assertThat(plan.dates(true)).containsEntry("b", dates).containsEntry("a", "03-04T08:00 03-05T17:00");
    }

    @Test
    void elapsedAndPercentLags() {
        Task pour = plan.task("pour", 40);
        Plans.link(
                pour, plan.task("cured", 8), RelationType.FINISH_START, Duration.getInstance(3, TimeUnit.ELAPSED_DAYS));
        Plans.link(pour, plan.task("half", 8), RelationType.START_START, Duration.getInstance(40, TimeUnit.PERCENT));
        assertThat(plan.dates(true))
                .containsEntry("cured", "03-09T08:00 03-09T17:00")
                .containsEntry("half", "03-03T08:00 03-03T17:00");
    }

    @Test
    void anOverlapFollowsItsPredecessorWhenResourcesDelayThat() {
        Resource ann = plan.resource("Ann", 0);
        Task fixed = plan.task("fixed", 16);
        fixed.setConstraintType(ConstraintType.MUST_START_ON);
        fixed.setConstraintDate(Plans.START);
        Task a = plan.task("a", 16);
        Plans.assign(a, ann, 100);
        Plans.assign(fixed, ann, 100);
        Plans.link(a, plan.task("b", 8), RelationType.START_START, Plans.hours(8));
        assertThat(plan.scenario().pins()).hasSize(1);
        assertThat(plan.dates(false)).containsEntry("b", "03-02T08:00 03-02T17:00");
        assertThat(plan.dates(true)).containsEntry("b", "03-04T08:00 03-04T17:00");
    }

    @Test
    void calendarExceptionsOfProjectAndResource() {
        plan.standard.addCalendarException(LocalDate.of(2027, 3, 2));
        plan.standard
                .addCalendarException(LocalDate.of(2027, 3, 6))
                .add(new LocalTimeRange(LocalTime.of(6, 0), LocalTime.of(10, 0)));
        Resource ann = plan.resource("Ann", 0);
        ann.getCalendar().addCalendarException(LocalDate.of(2027, 3, 3), LocalDate.of(2027, 3, 4));
        plan.task("anyone", 35);
        Plans.assign(plan.task("hers", 24), ann, 100);
        assertThat(plan.dates(true))
                .containsEntry("anyone", "03-01T08:00 03-06T09:00")
                .containsEntry("hers", "03-01T08:00 03-08T12:00");
    }

    @Test
    void halvesOfAPersonRunSideBySideAndCostHalf() {
        Resource ann = plan.resource("Ann #1, fitter", 40);
        Stream.of("a", "b", "c").forEach(name -> Plans.assign(plan.task(name, 8), ann, 50));
        assertThat(plan.dates(true).values())
                .containsExactlyInAnyOrder(
                        "03-01T08:00 03-01T17:00", "03-01T08:00 03-01T17:00", "03-02T08:00 03-02T17:00");
        assertThat(Plans.simulate(plan.scenario()).figures().cost().total()).isEqualTo(3 * 4 * 40.0);
    }

    @Test
    void availabilityIsALimit() {
        Resource ann = plan.resource("Ann", 0);
        ann.getAvailability().add(new Availability(Plans.at("03-03T00:00"), Plans.at("03-03T23:59"), 100));
        ann.getAvailability().add(new Availability(Plans.at("03-05T00:00"), Plans.at("12-31T23:59"), 100));
        Plans.assign(plan.task("a", 16), ann, 100);
        assertThat(plan.dates(true)).containsEntry("a", "03-03T08:00 03-05T17:00");
        assertThat(plan.dates(false)).containsEntry("a", "03-01T08:00 03-02T17:00");
    }

    @Test
    void summariesWithoutOuterLinksAreOrders() {
        Task pump = plan.task("Pump", 0);
        pump.setDeadline(Plans.at("03-05T17:00"));
        Task parts = plan.task(pump, "Parts", 0);
        plan.task(parts, "cut", 8);
        plan.task(parts, "cut", 16);
        Plans.link(parts, plan.task(pump, "fit", 8));
        Task valve = plan.task("Valve", 0);
        Plans.link(plan.task(valve, "cast", 8), plan.task("ship", 0));
        assertThat(plan.scenario().orders()).extracting(Order::id).containsExactly("Pump", "plan");
        assertThat(plan.scenario().orders().get(0).dates().due()).isEqualTo(4 * Time.DAY + 9 * Time.HOUR);
        assertThat(plan.dates(true))
                .containsKeys("Parts / cut", "Parts / cut (2)", "Valve / cast")
                .containsEntry("fit", "03-03T08:00 03-03T17:00")
                .containsEntry("ship", "03-01T17:00 03-01T17:00");
    }

    @Test
    void progressAlsoOutOfSequence() {
        plan.project.getProjectProperties().setStatusDate(Plans.at("03-03T17:00"));
        Task done = plan.task("done", 8);
        done.setActualStart(Plans.START);
        done.setActualFinish(Plans.at("03-02T12:00"));
        Task running = begun("running", "03-03T08:00");
        Task early = begun("early", "03-02T08:00");
        Plans.link(done, running);
        Plans.link(running, early);
        Plans.link(done, plan.task("lagged", 8), RelationType.FINISH_START, Plans.hours(20));
        assertThat(plan.dates(true))
                .containsEntry("done", "03-01T08:00 03-02T12:00")
                .containsEntry("running", "03-03T08:00 03-04T17:00")
                .containsEntry("early", "03-02T08:00 03-05T17:00")
                .containsEntry("lagged", "03-05T08:00 03-05T17:00");
    }

    private Task begun(String name, String start) {
        Task task = plan.task(name, 16);
        task.setActualStart(Plans.at(start));
        task.setActualDuration(Plans.hours(8));
        task.setRemainingDuration(Plans.hours(8));
        return task;
    }

    @Test
    void listsWhatItLeavesOutAndExplainsDifferences() {
        Task levelled = plan.task("levelled", 8);
        levelled.setLevelingDelay(Duration.getInstance(1, TimeUnit.ELAPSED_DAYS));
        levelled.setStart(Plans.at("03-02T08:00"));
        levelled.setFinish(Plans.at("03-02T17:00"));
        levelled.setFixedCost(100);
        plan.task("dormant", 8).setActive(false);
        plan.resource("Steel", 1).setType(ResourceType.MATERIAL);
        assertThat(plan.notes())
                .contains(
                        "expenses are left out: 'levelled'",
                        "their links: 'dormant'",
                        "cost resources are left out: 'Steel'");
        assertThat(Plans.compare(plan.file(), false)).singleElement().satisfies(row -> {
            assertThat(row.match()).isEqualTo(ProjectFiles.Match.DIFFERENT);
            assertThat(row.reason()).startsWith("Levelling delays");
        });
    }

    @Test
    void primaveraKeepsToTheActivitysCalendarInBothItsForms() {
        Plans p6 = new Plans(true);
        Resource crane = p6.resource("Crane", 10);
        crane.setType(ResourceType.COST);
        crane.getCalendar().addCalendarException(LocalDate.of(2027, 3, 1));
        Plans.assign(p6.task("lift", 8), crane, 100);
        p6.scheduled();
        for (Source file : List.of(p6.file(), p6.file("plan.xml", new PrimaveraPMFileWriter()))) {
            assertThat(Plans.compare(file, true)).singleElement().satisfies(row -> {
                assertThat(row.task()).endsWith("A1 lift");
                assertThat(row.end()).isEqualTo(Plans.at("03-01T17:00"));
            });
            assertThat(Plans.simulate(Plans.FORMATS.readScenario(file))
                            .figures()
                            .cost()
                            .total())
                    .isEqualTo(80.0);
        }
    }

    @Test
    void aFileWithoutTasksStillGivesItsResources() {
        plan.resource("Ann", 1);
        assertThat(plan.scenario().resources()).hasSize(1);
        assertThat(plan.notes()).contains("no task to plan");
    }
}
