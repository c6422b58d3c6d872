package org.sbop.analysis.explain;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Simulator;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;

/** The units of a hall with one workforce, by name and by skill. */
final class Units {
    /** How far past the schedule's end a slower crew's work is followed. */
    private static final int LOOK_AHEAD = 7 * Time.DAY;

    private final Scenario scenario;
    private final Map<String, Unit> shared = new LinkedHashMap<>();
    private final Map<Integer, Map<String, Unit>> byOrder = new HashMap<>();
    private final Map<String, List<SkilledUnit>> bySkill = new HashMap<>();
    private final Map<String, Resource> resources = new LinkedHashMap<>();

    Units(Simulator simulator, Scenario scenario, Workforce workforce, int end) {
        this.scenario = scenario;
        scenario.resources().forEach(resource -> resources.put(resource.id(), resource));
        int until = Math.min(Time.HORIZON, end + LOOK_AHEAD);
        Map<String, DutyTimes> shifts = new HashMap<>();
        if (!scenario.absences().isEmpty() || !workforce.off().isEmpty()) {
            Workforce everyone = new Workforce(workforce.counts(), workforce.opened(), Map.of());
            simulator
                    .roster(scenario.withoutAbsences(), everyone, until)
                    .forEach(roster -> shifts.put(roster.unit(), DutyTimes.of(roster.duties(), until)));
        }
        for (UnitRoster roster : simulator.roster(scenario, workforce, until)) {
            if (!roster.resource().perOrder()) {
                DutyTimes duty = DutyTimes.of(roster.duties(), until);
                shared.put(
                        roster.unit(),
                        new Unit(roster.unit(), roster.resource(), duty, shifts.getOrDefault(roster.unit(), duty)));
            }
        }
    }

    /** The unit that a name means to a task; recorded progress may name one that the hall no longer has. */
    Optional<Unit> named(String name, Task task) {
        Unit unit = shared.get(name);
        return Optional.ofNullable(unit != null ? unit : ownedBy(task).get(name));
    }

    boolean isBudget(String skill) {
        Resource resource = resources.get(skill);
        return resource != null && !resource.renewable();
    }

    /** The units that ever have a skill, the most skilled first. */
    List<SkilledUnit> withSkill(String skill, Task task) {
        Resource resource = resources.get(skill);
        if (resource != null && resource.perOrder()) {
            return candidates(ownedBy(task).values(), skill);
        }
        return bySkill.computeIfAbsent(skill, key -> candidates(shared.values(), skill));
    }

    private List<SkilledUnit> candidates(Collection<Unit> units, String skill) {
        List<Qualification> rows = scenario.qualifications().stream()
                .filter(row -> row.skill().equals(skill))
                .toList();
        return units.stream()
                .map(unit -> new SkilledUnit(
                        unit,
                        unit.resource.skills().getOrDefault(skill, 0.0),
                        rows.stream().filter(row -> unit.answersTo(row.who())).toList()))
                .filter(candidate ->
                        candidate.ownLevel() > 0 || !candidate.qualifications().isEmpty())
                .sorted(Comparator.comparingDouble(candidate -> -candidate.ownLevel()))
                .toList();
    }

    private Map<String, Unit> ownedBy(Task task) {
        return byOrder.computeIfAbsent(task.orderIndex(), order -> {
            Map<String, Unit> units = new LinkedHashMap<>();
            for (Resource resource : resources.values()) {
                int count = resource.perOrder() && resource.renewable()
                        ? task.order().capacities().getOrDefault(resource.id(), resource.count())
                        : 0;
                for (int number = 1; number <= count; number++) {
                    String name = resource.id() + "#" + number;
                    units.put(name, new Unit(name, resource, DutyTimes.ALWAYS, DutyTimes.ALWAYS));
                }
            }
            return units;
        });
    }
}
