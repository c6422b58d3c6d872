package org.sbop.verifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;

/** The pace at which a crew may work, from its skills and qualifications. */
final class CrewPace {
    /** A schedule does not say which conditional qualifications were switched on, so a pace is a range. */
    record Range(double low, double high) {
        static final Range FULL = new Range(1, 1);

        Range slower(Range other) {
            return new Range(Math.min(low, other.low), Math.min(high, other.high));
        }
    }

    private static final double EPSILON = 1e-9;

    private final Inspection inspection;
    private final Bookings bookings;
    private final Map<List<String>, List<Qualification>> byHolder = new HashMap<>();
    private final Map<String, List<Resource>> regular = new HashMap<>();

    CrewPace(Inspection inspection, Bookings bookings) {
        this.inspection = inspection;
        this.bookings = bookings;
        inspection
                .scenario
                .qualifications()
                .forEach(row -> byHolder.computeIfAbsent(List.of(row.who(), row.skill()), key -> new ArrayList<>())
                        .add(row));
        for (Resource resource : inspection.scenario.resources()) {
            resource.skills()
                    .keySet()
                    .forEach(skill -> regular.computeIfAbsent(skill, key -> new ArrayList<>())
                            .add(resource));
        }
    }

    /** The level of a unit that takes up an activity and leaves it at these times, or none if it lacks the skill. */
    Optional<Range> of(Unit unit, String skill, ScheduledActivity step, int takenUp, int left) {
        double certain = unit.resource().skills().getOrDefault(skill, 0.0);
        double lowest = 1;
        double highest = 0;
        for (Qualification row : rows(unit, skill)) {
            boolean lasts = left <= row.valid().end();
            // In a replication nobody knows beforehand how long the work will take.
            if (row.level() <= certain
                    || takenUp < row.valid().start()
                    || takenUp >= row.valid().end()
                    || !(lasts || inspection.byChance)) {
                continue;
            }
            if (row.when() == Qualification.Condition.ALWAYS && !inspection.byChance) {
                certain = row.level();
            } else if (applies(row, step, takenUp)) {
                lowest = Math.min(lowest, row.level());
                highest = Math.max(highest, row.level());
            }
        }
        highest = Math.max(highest, certain);
        return highest == 0 ? Optional.empty() : Optional.of(new Range(certain > 0 ? certain : lowest, highest));
    }

    /** The level of a unit whose place in the crew is a fact; without the skill, it does not slow the crew. */
    Range ofFact(String name, String skill) {
        Unit unit = inspection.roster.anyNumber(name);
        if (unit == null) {
            return Range.FULL;
        }
        Double own = unit.resource().skills().get(skill);
        double low = own == null ? 1 : own;
        double high = low;
        for (Qualification row : rows(unit, skill)) {
            low = own == null ? Math.min(low, row.level()) : low;
            high = Math.max(high, row.level());
        }
        return new Range(low, high);
    }

    private List<Qualification> rows(Unit unit, String skill) {
        if (byHolder.isEmpty()) {
            return List.of();
        }
        return Stream.of(unit.name(), unit.resource().id())
                .flatMap(who -> byHolder.getOrDefault(Arrays.asList(who, skill), List.of()).stream())
                .toList();
    }

    private boolean applies(Qualification row, ScheduledActivity step, int time) {
        Dates dates = step.order().dates();
        return switch (row.when()) {
            case ALWAYS -> true;
            case DUE -> dates.hasDue() && (double) dates.due() - time <= row.threshold();
            case UTILIZATION -> {
                List<Unit> internal = regularOnDuty(row.skill(), step, time)
                        .filter(unit -> !unit.subcontractor())
                        .toList();
                long held = internal.stream()
                        .filter(unit -> bookings.heldByAnother(unit, step, time))
                        .count();
                yield held + EPSILON >= row.threshold() * internal.size();
            }
            case COST ->
                regularOnDuty(row.skill(), step, time)
                        .noneMatch(unit ->
                                unit.priceAt(time) <= row.threshold() && !bookings.heldByAnother(unit, step, time));
        };
    }

    private Stream<Unit> regularOnDuty(String skill, ScheduledActivity step, int time) {
        return regular.getOrDefault(skill, List.of()).stream()
                .flatMap(resource -> inspection.roster.unitsOf(resource, step.order()).stream())
                .filter(unit -> unit.duty().contains(time));
    }
}
