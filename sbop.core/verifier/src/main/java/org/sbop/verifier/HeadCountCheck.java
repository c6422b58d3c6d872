package org.sbop.verifier;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sbop.api.model.Order;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Time;

/** Where a benchmark's result names no crews, durations are checked directly and capacity by counting. */
final class HeadCountCheck {
    private final Inspection inspection;

    HeadCountCheck(Inspection inspection) {
        this.inspection = inspection;
    }

    void check() {
        if (inspection.steps.stream().noneMatch(inspection::counted)) {
            return;
        }
        Map<List<String>, List<ScheduledActivity>> users = new LinkedHashMap<>();
        for (ScheduledActivity step : inspection.steps) {
            if (inspection.counted(step)) {
                checkDuration(step);
            }
            for (String skill : step.mode.needs().keySet()) {
                Resource resource = inspection.resources.get(skill);
                if (resource == null) {
                    if (inspection.counted(step)) {
                        inspection.add(
                                step.label() + " needs the skill '" + skill + "', so its segments must name a crew.");
                    }
                } else if (resource.renewable() && step.mode.duration() > 0) {
                    users.computeIfAbsent(
                                    List.of(
                                            skill,
                                            resource.perOrder() ? step.order().id() : ""),
                                    key -> new ArrayList<>())
                            .add(step);
                }
            }
        }
        users.forEach((key, steps) -> checkLoad(Objects.requireNonNull(inspection.resources.get(key.get(0))), steps));
    }

    private void checkDuration(ScheduledActivity step) {
        Progress progress = step.progress;
        if (progress != null && progress.done()) {
            return;
        }
        int from = progress == null ? step.entry.start() : inspection.scenario.now();
        int work = inspection.work(step);
        if (progress != null) {
            work = progress.remaining() == Time.NONE
                    ? Math.max(1, work - (from - progress.start()))
                    : progress.remaining();
        }
        if (step.entry.end() - from != work) {
            inspection.add(step.label() + " runs " + inspection.during(from, step.entry.end()) + ", but needs "
                    + Time.format(work) + ".");
        }
    }

    private void checkLoad(Resource resource, List<ScheduledActivity> steps) {
        Map<Integer, Long> changes = new TreeMap<>();
        for (ScheduledActivity step : steps) {
            long units = step.mode.needs().getOrDefault(resource.id(), 0);
            int from = Math.max(step.entry.start(), inspection.scenario.now());
            changes.merge(from, units, Long::sum);
            changes.merge(Math.max(from, step.entry.end()), -units, Long::sum);
        }
        Order order = steps.get(0).order();
        int capacity = inspection.roster.count(resource, order);
        long load = 0;
        for (Map.Entry<Integer, Long> change : changes.entrySet()) {
            load += change.getValue();
            if (load > capacity) {
                inspection.add(resource.id() + (resource.perOrder() ? " of order " + order.id() : "")
                        + " is overloaded at " + inspection.at(change.getKey()) + ": " + load
                        + " units are needed, and there are " + capacity + ".");
            }
        }
    }
}
