package org.sbop.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mpxj.ConstraintType;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.Task;
import org.sbop.api.io.ProjectFiles;

final class RandomPlansTest {
    @Property(tries = 60, seed = "7")
    void withoutLimitsOurDatesAreThoseOfAnotherCriticalPathMethod(@ForAll long seed, @ForAll boolean primavera) {
        Plans plan = network(new SplittableRandom(seed), primavera).scheduled();
        assertThat(Plans.compare(plan.file(), false))
                .hasSize(13)
                .filteredOn(row -> row.match() == ProjectFiles.Match.DIFFERENT)
                .isEmpty();
    }

    /** Simulating includes the verifier. */
    @Property(tries = 60, seed = "8")
    void anyMixOfResourcesConstraintsAndProgressCanBePlanned(@ForAll long seed, @ForAll boolean primavera) {
        SplittableRandom random = new SplittableRandom(seed);
        Plans plan = network(random, primavera).scheduled();
        List<Resource> people = List.of(plan.resource("Ann", 30), plan.resource("Bo", 40), plan.resource("Cy", 0));
        people.get(1).getCalendar().addCalendarException(LocalDate.of(2027, 3, 17), LocalDate.of(2027, 3, 23));
        LocalDateTime now = Plans.at("03-25T12:00");
        plan.project.getProjectProperties().setStatusDate(now);
        for (Task task : plan.project.getTasks()) {
            people.stream()
                    .filter(person -> random.nextInt(3) == 0)
                    .forEach(person -> Plans.assign(task, person, 50 * random.nextInt(1, 4)));
            switch (random.nextInt(6)) {
                case 0 -> {
                    task.setConstraintType(ConstraintType.values()[random.nextInt(8)]);
                    task.setConstraintDate(now.plusHours(random.nextInt(-50, 100)));
                }
                case 1 -> {
                    task.setActualStart(now.minusHours(random.nextInt(50, 100)));
                    task.setActualFinish(now.minusHours(random.nextInt(50)));
                }
                case 2 -> {
                    task.setActualStart(now.minusHours(random.nextInt(100)));
                    task.setRemainingDuration(Plans.hours(random.nextInt(20)));
                }
                default -> {}
            }
        }
        assertThat(Plans.compare(plan.file(), true))
                .hasSize(13)
                .allMatch(row -> !row.end().isBefore(row.start()));
    }

    /** A long first task keeps leads clear of the project's start, where programs differ. */
    static Plans network(SplittableRandom random, boolean primavera) {
        Plans plan = new Plans(primavera);
        plan.standard.addCalendarException(LocalDate.of(2027, 5, random.nextInt(1, 30)));
        List<Task> tasks = new ArrayList<>(List.of(plan.task("first", 400)));
        while (tasks.size() < 13) {
            Task task = plan.task("t" + tasks.size(), 2 * random.nextInt(1, 12));
            if (tasks.size() == 1) {
                Plans.link(tasks.get(0), task);
            }
            random.ints(tasks.size() == 1 ? 0 : 2, 1, Math.max(2, tasks.size()))
                    .distinct()
                    .forEach(from -> Plans.link(
                            tasks.get(from),
                            task,
                            RelationType.values()[random.nextInt(4)],
                            Plans.hours(4 * random.nextInt(-2, 5))));
            tasks.add(task);
        }
        return plan;
    }
}
