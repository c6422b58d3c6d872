package org.sbop.api.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Network;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Schedule;

/** One constraint of the simulator, telling what it held up in one schedule. Not thread-safe. */
@ProviderType
public interface WaitCause {

    /** The service that has the simulator's causes. Thread-safe. */
    @ProviderType
    interface Source {
        /** Where several hold a task up at one moment, the first in the list counts. */
        List<WaitCause> causesIn(Network network, Schedule schedule);
    }

    /**
     * Something that is in a task's way.
     *
     * @param blockers the tasks that are to blame; none if it is a matter of dates
     * @param freedBy the one of them that decides {@code until}
     */
    record Hindrance(
            int until,
            String subject,
            List<Task> blockers,
            @Nullable Task freedBy) {
        public Hindrance {
            blockers = List.copyOf(blockers);
        }
    }

    /** How an explanation writes its parts. */
    @ProviderType
    interface Wording {
        /** A time, as the scenario counts it. */
        String time(int time);

        /** Names in a row; of many, the last few. */
        String names(List<?> names);
    }

    /** What kind of wait it causes. */
    Explanation.Cause cause();

    /** What keeps the task from starting at a time before its start; it lasts beyond that time. */
    Optional<Hindrance> at(Task task, int time);

    /** Where nothing forced the task to wait: what is in the way of the units that the plan gave it. */
    default Optional<Hindrance> onChosenUnits(Task task, int time) {
        return Optional.empty();
    }

    /** Hindrances with one subject that follow each other, told as one in a planner's words. */
    String describe(Hindrance whole, Wording wording);
}
