package org.sbop.exact.playback;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Stint;
import org.sbop.api.plan.UnitRoster;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Slot;
import org.sbop.exact.problem.TimeSet;
import org.sbop.exact.problem.Timetable;
import org.sbop.exact.problem.UnitGroup;

/** Gives names to the units that a timetable only counts. */
final class CrewNaming {
    private record Turn(int task, Slot.Booking booking, List<UnitRoster> units) {}

    private final Problem problem;
    private final Timetable table;

    /** By group and unit: when it is taken, in order of time. */
    private final Map<UnitGroup, List<List<Span>>> taken = new HashMap<>();

    private CrewNaming(Problem problem, Timetable table) {
        this.problem = problem;
        this.table = table;
    }

    static Map<Integer, List<Stint>> of(Problem problem, Timetable table) {
        return new CrewNaming(problem, table).stints();
    }

    private Map<Integer, List<Stint>> stints() {
        List<Turn> turns = table.tasks()
                .boxed()
                .flatMap(task ->
                        table.get(task).crew().stream().map(booking -> new Turn(task, booking, new ArrayList<>())))
                .sorted(Comparator.comparingInt(turn -> turn.booking().from()))
                .toList();
        turns.forEach(this::staff);
        // A model may call a subcontractor where a plan may not. The engine then fills that place as it sees fit.
        turns.forEach(turn -> turn.units().removeIf(unit -> unit.subcontractor() && internalIsFree(turn)));
        Map<Integer, List<Stint>> stints = new HashMap<>();
        turns.stream().collect(Collectors.groupingBy(Turn::task)).forEach((task, own) -> {
            boolean replaces = problem.network.task(task).activity().interrupt() == Activity.Interrupt.REPLACE;
            stints.put(
                    task,
                    table.get(task).worked().stream()
                            .limit(replaces ? Long.MAX_VALUE : 1)
                            .map(span -> new Stint(span.start(), crewAt(span.start(), own)))
                            .toList());
        });
        return stints;
    }

    private List<List<Span>> takenOf(UnitGroup group) {
        return taken.computeIfAbsent(
                group,
                key -> Stream.<List<Span>>generate(ArrayList::new)
                        .limit(group.size())
                        .toList());
    }

    /** Turns come in order of time, so a unit that is free at the start is free throughout. */
    private void staff(Turn turn) {
        Slot.Booking booking = turn.booking();
        UnitGroup group = booking.role().group();
        for (int unit = 0; unit < group.size() && turn.units().size() < booking.units(); unit++) {
            List<Span> spans = takenOf(group).get(unit);
            if (spans.isEmpty() || spans.get(spans.size() - 1).end() <= booking.from()) {
                spans.add(new Span(booking.from(), booking.to()));
                turn.units().add(group.units.get(unit));
            }
        }
    }

    private boolean internalIsFree(Turn turn) {
        Slot.Booking booking = turn.booking();
        for (UnitGroup group : problem.staff.withSkill(
                booking.role().skill(), problem.network.task(turn.task()).orderIndex())) {
            for (int unit = 0; unit < group.size() && group.duty.meets(booking.from(), booking.from() + 1); unit++) {
                if (!group.units.get(unit).subcontractor()
                        && !new TimeSet(takenOf(group).get(unit)).meets(booking.from(), booking.to())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Crew crewAt(int time, List<Turn> turns) {
        Map<String, List<String>> bySkill = new LinkedHashMap<>();
        for (Turn turn : turns) {
            if (turn.booking().from() <= time && time < turn.booking().to()) {
                List<String> names =
                        bySkill.computeIfAbsent(turn.booking().role().skill(), key -> new ArrayList<>());
                turn.units().forEach(unit -> names.add(unit.unit()));
            }
        }
        return new Crew(bySkill);
    }
}
