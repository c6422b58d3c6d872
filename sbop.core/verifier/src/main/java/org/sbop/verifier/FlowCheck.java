package org.sbop.verifier;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Product;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;

/** The right activities run, and none starts before its release, the time now or its predecessors. */
final class FlowCheck {
    private final Inspection inspection;

    FlowCheck(Inspection inspection) {
        this.inspection = inspection;
    }

    void check() {
        inspection.builds.forEach(this::checkSelection);
        for (ScheduledActivity step : inspection.steps) {
            if (step.progress == null) {
                checkRelease(step);
                checkPredecessors(step);
            }
        }
    }

    private void checkSelection(Inspection.Build build) {
        Product product = build.item().product();
        Set<String> needed = new HashSet<>(Set.of(product.id()));
        for (Activity activity : product.activities()) {
            TaskId id = build.id(activity);
            if (inspection.listed.contains(id)) {
                needed.addAll(activity.uses());
            } else if (activity.makes() == null || isFixed(id)) {
                inspection.add(build.label(activity.id()) + " is missing.");
            }
        }
        build.recipe().makers.forEach((article, makers) -> {
            List<TaskId> running = makers.stream()
                    .map(build::id)
                    .filter(inspection.listed::contains)
                    .toList();
            String names =
                    running.stream().map(id -> build.label(id.activity())).collect(Collectors.joining(" and "));
            if (running.isEmpty() && needed.contains(article)) {
                inspection.add(
                        "Order " + build.order().id() + " needs '" + article + "', but none of its makers runs.");
            } else if (running.size() > 1 && !running.stream().allMatch(inspection.progress::containsKey)) {
                inspection.add(names + " all make '" + article + "'; only one may run.");
            } else if (!needed.contains(article) && !running.stream().allMatch(inspection.progress::containsKey)) {
                inspection.add(names + " makes '" + article + "', which nothing needs.");
            }
        });
    }

    private boolean isFixed(TaskId id) {
        return inspection.pins.containsKey(id) || inspection.progress.containsKey(id);
    }

    private void checkRelease(ScheduledActivity step) {
        int release = Math.max(
                step.order().dates().release(),
                Math.max(step.build.item().dates().release(), step.dates().release()));
        if (step.entry.start() < release) {
            tooEarly(step, "its release at " + inspection.at(release));
        } else if (step.entry.start() < inspection.scenario.now()) {
            tooEarly(step, "the time now, " + inspection.at(inspection.scenario.now()));
        }
    }

    private void checkPredecessors(ScheduledActivity step) {
        step.activity.after().forEach((id, lag) -> checkLink(step, id, lag));
        for (String article : step.activity.uses()) {
            step.build.recipe().makersOf(article).forEach(maker -> checkLink(step, maker.id(), 0));
        }
    }

    private void checkLink(ScheduledActivity step, String predecessor, int lag) {
        ScheduledActivity before = step.build.steps().get(predecessor);
        if (before == null) {
            return;
        }
        if (step.entry.start() < before.entry.end()) {
            tooEarly(step, before.label() + " ends at " + inspection.at(before.entry.end()));
        } else if (step.entry.start() < (long) before.entry.end() + lag) {
            tooEarly(step, "the wait of " + Time.format(lag) + " after " + before.label() + " is over");
        }
    }

    private void tooEarly(ScheduledActivity step, String what) {
        inspection.add(step.label() + " starts at " + inspection.at(step.entry.start()) + ", before " + what + ".");
    }
}
