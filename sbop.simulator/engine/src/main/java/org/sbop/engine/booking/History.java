package org.sbop.engine.booking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.engine.calendar.UnitLayout;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.support.IntList;

/** The work that was done before the time now. */
public final class History {
    private final Hall hall;
    private final Map<Integer, List<Segment>> segments = new HashMap<>();

    History(Hall hall) {
        this.hall = hall;
        for (Progress progress : hall.table.scenario.progress()) {
            Task task = hall.table.network.find(progress.task()).orElseThrow();
            segments.put(task.index(), progress.worked().isEmpty() ? derive(task, progress) : progress.worked());
        }
    }

    private List<Segment> derive(Task task, Progress progress) {
        int from = Math.max(0, progress.start());
        int to = Math.min(progress.end(), hall.table.scenario.now());
        int[] units = progress.crew().units().stream()
                .map(name -> hall.layout.units(name, task.orderIndex()))
                .filter(unit -> unit.length() == 1)
                .mapToInt(Span::start)
                .toArray();
        IntList stretches = new IntList();
        hall.roster.commonStretches(units, 0, units.length, hall.roster.at(from), from, to, stretches);
        return IntStream.range(0, stretches.size() / 2)
                .mapToObj(i -> new Segment(stretches.get(2 * i), stretches.get(2 * i + 1), progress.crew()))
                .toList();
    }

    public Map<Integer, List<Segment>> byTask() {
        return segments;
    }

    public List<Segment> of(int task) {
        return segments.getOrDefault(task, List.of());
    }

    /** The work that is left of a task under way. */
    int remaining(int task, Progress progress, int duration) {
        if (progress.remaining() != Time.NONE) {
            return progress.remaining();
        }
        double done = of(task).stream()
                .mapToDouble(segment -> (segment.end() - segment.start()) * pace(segment))
                .sum();
        return duration == 0 ? 0 : (int) Math.max(1, Math.floor(duration - done + 1e-6));
    }

    private double pace(Segment segment) {
        return segment.crew().bySkill().entrySet().stream()
                .flatMapToDouble(need ->
                        need.getValue().stream().mapToDouble(unit -> level(unit, need.getKey(), segment.start())))
                .min()
                .orElse(1);
    }

    private double level(String unit, String skill, int time) {
        Resource resource = hall.table.resources.get(UnitLayout.resourceOf(unit));
        double level = resource == null ? 0 : resource.skills().getOrDefault(skill, 0.0);
        for (Qualification row : hall.table.scenario.qualifications()) {
            boolean theirs = row.who().equals(unit) || row.who().equals(UnitLayout.resourceOf(unit));
            if (theirs
                    && row.skill().equals(skill)
                    && row.valid().start() <= time
                    && time < row.valid().end()) {
                level = Math.max(level, row.level());
            }
        }
        return level > 0 ? level : 1;
    }
}
