package org.sbop.runs.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Move;

/** What differs between two schedules, apart from the past. */
public final class Moves {
    private Moves() {}

    /** In the order of the new schedule, then the activities that no longer run. */
    public static List<Move> between(Schedule previous, Schedule next, Scenario scenario) {
        Map<TaskId, Schedule.Entry> before = new LinkedHashMap<>();
        previous.entries().forEach(entry -> before.put(entry.task(), entry));
        Set<TaskId> begun = scenario.progress().stream().map(Progress::task).collect(Collectors.toSet());
        List<Move> moves = new ArrayList<>();
        for (Schedule.Entry entry : next.entries()) {
            Schedule.Entry old = before.remove(entry.task());
            if (begun.contains(entry.task())) {
                continue;
            }
            if (old == null) {
                moves.add(new Move(entry.task(), Time.NONE, entry.start(), false, false));
                continue;
            }
            boolean mode = old.mode() != entry.mode();
            // Benchmark results need not name their crews.
            boolean crew = !old.segments().isEmpty() && !units(old).equals(units(entry));
            if (old.start() != entry.start() || mode || crew) {
                moves.add(new Move(entry.task(), old.start(), entry.start(), mode, crew));
            }
        }
        before.values().stream()
                .filter(old -> old.end() > scenario.now() || old.start() >= scenario.now())
                .forEach(old -> moves.add(new Move(old.task(), old.start(), Time.NONE, false, false)));
        return moves;
    }

    private static Set<String> units(Schedule.Entry entry) {
        return entry.segments().stream()
                .flatMap(segment -> segment.crew().units().stream())
                .collect(Collectors.toSet());
    }
}
