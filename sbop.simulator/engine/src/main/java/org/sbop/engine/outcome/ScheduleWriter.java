package org.sbop.engine.outcome;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Stint;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.UnitLayout;
import org.sbop.engine.constraint.Constraints;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.support.IntList;
import org.sbop.engine.support.TimeSort;

/** Turns a run's ledger into a schedule, and gives the counted units their names. */
final class ScheduleWriter {
    private final RunState state;
    private final Ledger ledger;

    /** By counted team: when each of the units used so far is free. */
    private final Map<Team, List<Integer>> freeFrom = new HashMap<>();

    ScheduleWriter(RunState state) {
        this.state = state;
        ledger = state.trace.ledger;
    }

    Schedule write(Constraints constraints) {
        List<List<Segment>> segments = new ArrayList<>();
        IntStream.range(0, state.table.size)
                .forEach(task -> segments.add(new ArrayList<>(state.anchors.history.of(task))));
        // In the order of their starts, every stint finds as many counted units free as it needs.
        int[] stints = IntStream.range(0, ledger.size).toArray();
        new TimeSort().sort(stints, stints.length, ledger.start);
        IntList stretches = new IntList();
        for (int stint : stints) {
            Crew crew = crewOf(stint);
            stretches.clear();
            ledger.stretches(stint, state.hall.roster, stretches);
            for (int i = 0; i < stretches.size(); i += 2) {
                append(segments.get(ledger.task[stint]), new Segment(stretches.get(i), stretches.get(i + 1), crew));
            }
        }
        List<Schedule.Entry> entries = state.table.network.tasks().stream()
                .filter(task -> state.decisions.runs[task.index()])
                .map(task -> new Schedule.Entry(
                        task.id(),
                        state.decisions.mode(task.index()),
                        state.trace.start[task.index()],
                        state.trace.end[task.index()],
                        segments.get(task.index())))
                .toList();
        return new Schedule(entries, holds(constraints), state.hall.workforce);
    }

    /** Work that goes on across the time now is one segment. */
    private static void append(List<Segment> segments, Segment next) {
        int last = segments.size() - 1;
        if (last >= 0
                && segments.get(last).end() == next.start()
                && sameCrew(segments.get(last).crew(), next.crew())) {
            segments.set(
                    last,
                    new Segment(
                            segments.get(last).start(),
                            next.end(),
                            segments.get(last).crew()));
        } else {
            segments.add(next);
        }
    }

    private static boolean sameCrew(Crew left, Crew right) {
        return left.bySkill().keySet().equals(right.bySkill().keySet())
                && left.bySkill().entrySet().stream()
                        .allMatch(need -> Set.copyOf(need.getValue())
                                .equals(Set.copyOf(right.bySkill().getOrDefault(need.getKey(), List.of()))));
    }

    private Crew crewOf(int stint) {
        Demand demand = ledger.demand[stint];
        Map<String, List<String>> crew = new LinkedHashMap<>();
        demand.needs.bySkill().keySet().forEach(skill -> crew.put(skill, new ArrayList<>()));
        IntStream.range(ledger.crewFrom[stint], ledger.crewFrom[stint + 1])
                .boxed()
                .sorted(Comparator.comparingInt(member -> ledger.unit[member]))
                .forEach(member -> crew.computeIfAbsent(demand.skills[ledger.need[member]], skill -> new ArrayList<>())
                        .add(state.hall.layout.name(ledger.unit[member])));
        demand.shares.forEach(share -> crew.put(share.skill(), name(share, stint)));
        return new Crew(crew);
    }

    private List<String> name(Demand.Share share, int stint) {
        List<Integer> free = freeFrom.computeIfAbsent(share.team(), team -> new ArrayList<>());
        Set<Integer> chosen = new TreeSet<>();
        IntStream.concat(wantedUnits(share, stint), IntStream.range(0, share.team().count))
                .boxed()
                .filter(unit -> unit >= free.size() || free.get(unit) <= ledger.start[stint])
                .distinct()
                .limit(share.units())
                .forEach(chosen::add);
        for (int unit : chosen) {
            free.addAll(Collections.nCopies(Math.max(0, unit + 1 - free.size()), 0));
            free.set(unit, ledger.end[stint]);
        }
        return chosen.stream().map(share.team()::unitName).toList();
    }

    private IntStream wantedUnits(Demand.Share share, int stint) {
        int task = ledger.task[stint];
        Stint wanted = state.decisions.stint(task, 0);
        for (int number = 1;
                wanted != null && wanted.start() < ledger.start[stint] && state.decisions.stint(task, number) != null;
                number++) {
            wanted = state.decisions.stint(task, number);
        }
        return wanted == null
                ? IntStream.empty()
                : wanted.crew().bySkill().getOrDefault(share.skill(), List.of()).stream()
                        .mapToInt(name -> UnitLayout.number(share.team(), name))
                        .filter(unit -> unit >= 0);
    }

    private List<Schedule.Hold> holds(Constraints constraints) {
        List<Schedule.Hold> holds = new ArrayList<>();
        constraints.visitHolds((order, team, number, start, end) -> holds.add(new Schedule.Hold(
                state.table.scenario.orders().get(order).id(), team.unitName(number), new Span(start, end))));
        return holds;
    }
}
