package org.sbop.analysis.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Task;

/**
 * What stood in the way of a need at a moment. In a long queue, thousands of tasks wait through the same moments for the
 * same crew, so each is worked out once. Not thread-safe.
 */
final class Findings {
    private static final int MOST_PROSPECTS = 2_000_000;

    /**
     * @param reason {@link Reason#NONE} if there was a crew
     * @param prospects those whom the unfilled role contested; with a crew, all
     * @param end when anything next changes
     */
    record Finding(Reason reason, String skill, List<Prospect> prospects, int end) {}

    private record Need(List<Role> roles, int work, Activity.Interrupt interrupt) {}

    private final Map<Need, Map<Integer, Finding>> byNeed = new HashMap<>();
    private int kept;

    /**
     * A task's findings by time.
     *
     * @param ownFrom from when its own bookings make its findings differ from those of other tasks
     */
    IntFunction<Finding> of(Task task, List<Role> roles, int work, int ownFrom, IntFunction<Finding> find) {
        if (dependsOnTheOrder(roles)) {
            return find;
        }
        Map<Integer, Finding> shared =
                byNeed.computeIfAbsent(new Need(roles, work, task.activity().interrupt()), need -> new HashMap<>());
        return time -> {
            Finding found = time < ownFrom ? shared.get(time) : null;
            if (found == null) {
                found = find.apply(time);
                if (time < ownFrom && kept < MOST_PROSPECTS) {
                    shared.put(time, found);
                    kept += found.prospects().size();
                }
            }
            return found;
        };
    }

    private static boolean dependsOnTheOrder(List<Role> roles) {
        return roles.stream()
                .flatMap(role -> role.candidates().stream())
                .flatMap(candidate -> candidate.qualifications().stream())
                .anyMatch(row -> row.when() == Qualification.Condition.DUE);
    }
}
