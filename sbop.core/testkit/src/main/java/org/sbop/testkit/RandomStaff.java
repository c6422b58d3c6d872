package org.sbop.testkit;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;

/** Draws who and what is in a random hall, and when. Two of each skill are always there on weekdays. */
final class RandomStaff {
    static final List<String> SKILLS = List.of("fit", "wire", "weld");

    private static final int HOUR = Time.HOUR;
    private static final Set<DayOfWeek> WEEK = Set.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    private final Dice dice;
    private final boolean small;
    private final List<String> teams = new ArrayList<>();

    // A Thursday, three days before the clocks go forward.
    private final Scenario.Builder hall = Scenario.builder(Instant.parse("2027-03-24T23:00:00Z"))
            .zone(ZoneId.of("Europe/Berlin"))
            .name("synthetic");

    private RandomStaff(Dice dice, boolean small) {
        this.dice = dice;
        this.small = small;
    }

    static Scenario.Builder hall(Dice dice, boolean small) {
        RandomStaff staff = new RandomStaff(dice, small);
        staff.teams();
        staff.equipment();
        if (dice.has(Trait.CALENDARS)) {
            staff.shifts();
        }
        staff.absences();
        staff.qualifications();
        return staff.hall.costs(new Costs(dice.any(List.of(0, 7, 20)), dice.between(0, 5), Time.DAY));
    }

    private void teams() {
        int size = dice.has(Trait.SKILLS) && !small ? dice.between(3, 5) : 3;
        for (int index = 0; index < size; index++) {
            String skill = SKILLS.get(index % SKILLS.size());
            String id = dice.has(Trait.SKILLS) ? "t" + index : skill;
            int count = index == 0 && !small && dice.has(Trait.LARGE_TEAMS) ? 70 : dice.between(2, small ? 2 : 3);
            double rate = dice.between(60, 120) / 2.0;
            Resource.Builder team = Resource.builder(id)
                    .count(count)
                    .rates(new Resource.Rates(rate, rate + 10, rate + 25, dice.any(List.of(0, 12)), 20));
            if (dice.has(Trait.SKILLS)) {
                team.skill(dice.any(SKILLS), dice.uses(Trait.LEVELS, 0.7) ? dice.any(List.of(0.8, 0.65, 0.5)) : 1)
                        .skill(skill, 1);
            }
            if (dice.uses(Trait.CALENDARS, 0.9)) {
                team.calendar(
                        dice.any(index < SKILLS.size() ? List.of("early", "early", "late") : List.of("late", "night")));
            }
            if (dice.uses(Trait.HIRING, 0.8)) {
                int pool = count + dice.between(0, 1);
                team.min(count - 1).pool(pool).max(pool + 1);
            }
            teams.add(id);
            hall.add(failing(team.subcontractors(dice.uses(Trait.SUBCONTRACTORS, 0.5) ? 1 : 0)));
        }
    }

    private Resource failing(Resource.Builder resource) {
        return resource.breakdowns(
                        dice.uses(Trait.BREAKDOWNS, 0.5) ? new Resource.Breakdowns(30 * HOUR, 2 * HOUR) : null)
                .build();
    }

    private void equipment() {
        hall.add(failing(Resource.builder("crane").count(dice.between(1, 2)).rate(9)));
        if (dice.has(Trait.PER_ORDER_RESOURCES)) {
            hall.add(Resource.builder("jig").perOrder(true).rate(2).build());
        }
        if (dice.has(Trait.BUDGETS)) {
            hall.add(Resource.builder("glue")
                    .count(9)
                    .renewable(false)
                    .perOrder(dice.uses(Trait.PER_ORDER_RESOURCES, 0.5))
                    .build());
        }
        if (dice.has(Trait.HOLDS)) {
            int count = dice.between(1, 2);
            hall.add(Resource.builder("bay")
                    .count(count)
                    .max(dice.uses(Trait.HIRING, 0.5) ? count + 1 : count)
                    .rates(new Resource.Rates(3, 3, 3, 1, 0))
                    .build());
            hall.add(Resource.builder("stand").count(2).build());
        }
    }

    private void shifts() {
        hall.add(weekly("early", 6 * HOUR, 10 * HOUR).build());
        hall.add(weekly("early", 21 * HOUR / 2, 15 * HOUR).build());
        hall.add(extra(
                weekly("early", 14 * HOUR, 17 * HOUR), dice.chance(0.8) ? Shift.Kind.OVERTIME : Shift.Kind.REGULAR));
        hall.add(weekly("late", 11 * HOUR, dice.chance(0.7) ? 22 * HOUR : 4 * HOUR)
                .build());
        hall.add(weekly("night", 20 * HOUR, 8 * HOUR)
                .days(EnumSet.allOf(DayOfWeek.class))
                .build());
        if (dice.chance(0.5)) {
            hall.add(extra(weekly("early", 6 * HOUR, 12 * HOUR).days(Set.of(DayOfWeek.SATURDAY)), Shift.Kind.SPECIAL));
        }
        if (dice.has(Trait.DATED_SHIFTS)) {
            hall.add(extra(
                    Shift.builder("late").date(LocalDate.of(2027, 3, 27)).hours(8 * HOUR, 13 * HOUR),
                    Shift.Kind.SPECIAL));
        }
    }

    private static Shift.Builder weekly(String calendar, int from, int to) {
        return Shift.builder(calendar).days(WEEK).hours(from, to);
    }

    private Shift extra(Shift.Builder shift, Shift.Kind kind) {
        return shift.kind(kind).optional(dice.uses(Trait.OPTIONAL_SHIFTS, 0.85)).build();
    }

    private String someone() {
        return dice.any(teams) + dice.any(List.of("", "#1", "#2"));
    }

    private Span span() {
        int from = dice.time(small ? 20 : 120);
        return new Span(from, from + dice.length(small ? 8 : 50));
    }

    private void absences() {
        for (int left = dice.has(Trait.ABSENCES) ? dice.between(1, 3) : 0; left > 0; left--) {
            String who = dice.uses(Trait.CALENDARS, 0.2) ? "early" : dice.chance(0.2) ? "crane#1" : someone();
            hall.add(new Absence(who, span()));
        }
    }

    private void qualifications() {
        if (dice.has(Trait.DATED_QUALIFICATIONS)) {
            qualify(span(), Qualification.Condition.ALWAYS, 0);
        }
        if (dice.has(Trait.DUE_QUALIFICATIONS)) {
            qualify(validity(), Qualification.Condition.DUE, dice.time(60));
        }
        if (dice.uses(Trait.LOAD_QUALIFICATIONS, 0.7)) {
            qualify(validity(), Qualification.Condition.UTILIZATION, 0.5);
        }
        if (dice.uses(Trait.LOAD_QUALIFICATIONS, 0.7)) {
            qualify(validity(), Qualification.Condition.COST, 45);
        }
    }

    private Span validity() {
        return dice.uses(Trait.DATED_QUALIFICATIONS, 0.5) ? span() : new Span(-Time.HORIZON, Time.HORIZON);
    }

    private void qualify(Span valid, Qualification.Condition when, double threshold) {
        double level = dice.uses(Trait.LEVELS, 0.5) ? 0.9 : 1;
        hall.add(new Qualification(someone(), dice.any(SKILLS), level, valid, when, threshold));
    }
}
