package org.sbop.engine.constraint;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Schedule;

/** A schedule by task, for constraints to tell what they held up in it. */
final class FinishedSchedule {
    final Network network;
    final Schedule schedule;
    private final Schedule.@Nullable Entry[] entries;

    FinishedSchedule(Network network, Schedule schedule) {
        this.network = network;
        this.schedule = schedule;
        entries = new Schedule.Entry[network.size()];
        schedule.entries()
                .forEach(entry -> network.find(entry.task()).ifPresent(task -> entries[task.index()] = entry));
    }

    boolean runs(Task task) {
        return entries[task.index()] != null;
    }

    int start(Task task) {
        return Objects.requireNonNull(entries[task.index()]).start();
    }

    int end(Task task) {
        return Objects.requireNonNull(entries[task.index()]).end();
    }
}
