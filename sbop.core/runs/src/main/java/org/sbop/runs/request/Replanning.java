package org.sbop.runs.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Task;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.run.Request;

/** Moves a scenario to the time now, taking its past from the previous result where it reports none itself. */
public final class Replanning {
    private Replanning() {}

    public static Scenario prepare(Request request) {
        Scenario scenario = request.scenario();
        if (request.now().isEmpty() && request.previous().isEmpty()) {
            return scenario;
        }
        int now = request.now().orElse(scenario.now());
        List<Fault> faults = new ArrayList<>();
        List<Progress> progress =
                scenario.progress().isEmpty() && request.previous().isPresent()
                        ? pastOf(request.previous().get(), scenario, now, faults)
                        : scenario.progress();
        Set<TaskId> begun = progress.stream().map(Progress::task).collect(Collectors.toSet());
        List<Pin> pins = scenario.pins().stream()
                .filter(pin -> !begun.contains(pin.task()))
                .toList();
        for (Pin pin : pins) {
            if (pin.start() < now) {
                faults.add(new Fault(
                        "--now",
                        name(pin.task()) + " is pinned to " + scenario.dateTime(pin.start()) + ", but it is already "
                                + scenario.dateTime(now) + ".",
                        "Move the pin, or report the activity's progress."));
            }
        }
        for (Progress row : scenario.progress()) {
            int latest = row.worked().stream()
                    .mapToInt(Segment::end)
                    .reduce(row.done() ? row.end() : row.start(), Math::max);
            if (latest > now) {
                faults.add(new Fault(
                        "--now",
                        name(row.task()) + " has progress up to " + scenario.dateTime(latest) + ", but it is only "
                                + scenario.dateTime(now) + ".",
                        "Give a later time, or correct the progress row."));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return scenario.replanned(now, pins, progress);
    }

    private static List<Progress> pastOf(Schedule previous, Scenario scenario, int now, List<Fault> faults) {
        Network network = new Network(scenario);
        List<Progress> past = new ArrayList<>();
        boolean related = previous.entries().isEmpty();
        for (Schedule.Entry entry : previous.entries()) {
            Optional<Task> task = network.find(entry.task());
            related |= task.isPresent();
            if (task.isEmpty() || entry.start() >= now) {
                continue;
            }
            if (entry.mode() < task.get().activity().modes().size()) {
                past.add(cut(entry, now));
            } else {
                faults.add(new Fault(
                        "--previous",
                        name(entry.task()) + " began in mode " + (entry.mode() + 1) + ", which it no longer has.",
                        "Put the mode back, or report progress in the scenario."));
            }
        }
        if (!related) {
            faults.add(new Fault(
                    "--previous",
                    "The previous result has none of this scenario's activities.",
                    "Give a result for this hall."));
        }
        return past;
    }

    private static Progress cut(Schedule.Entry entry, int now) {
        List<Segment> worked = entry.segments().stream()
                .filter(segment -> segment.start() < now)
                .map(segment -> new Segment(segment.start(), Math.min(segment.end(), now), segment.crew()))
                .toList();
        Crew crew =
                worked.isEmpty() ? Crew.NOBODY : worked.get(worked.size() - 1).crew();
        int end = entry.end() <= now ? entry.end() : Time.NONE;
        return Progress.builder(entry.task(), entry.start())
                .mode(entry.mode())
                .end(end)
                .crew(crew)
                .worked(worked)
                .build();
    }

    private static String name(TaskId task) {
        return "'" + task.order() + "/" + task.activity() + "'";
    }
}
