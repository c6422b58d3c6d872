package org.sbop.engine.crew;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.engine.calendar.Timeline;

/** Tries tasks in the empty hall, to see whether they can run at all. */
public final class Probe {
    private static final int POLICIES = CrewPolicy.values().length;

    private record Question(Demand demand, Activity.Interrupt interrupt, int work, int from, int due) {}

    private final Hall hall;
    private final Timeline timeline;
    private final CrewFinder finder;
    private final Map<Question, Boolean> answers = new HashMap<>();
    private final int lastRelease;
    private final int[] @Nullable [] usable;

    /** By slot and policy: one more than the policy to use, or 0 while unknown. */
    private final byte[] workable;

    Probe(Hall hall) {
        this.hall = hall;
        timeline = hall.newTimeline();
        finder = new CrewFinder(hall, timeline, false);
        lastRelease = Arrays.stream(hall.table.release).max().orElse(0);
        usable = new int[hall.table.size][];
        workable = new byte[hall.table.duration.length * POLICIES];
    }

    public int[] usableModes(int task) {
        int[] modes = usable[task];
        if (modes == null) {
            boolean begun = hall.table.network.progress(task).isPresent();
            modes = hall.table
                    .allowedModes(task)
                    .filter(mode -> begun || canRun(task, hall.table.firstSlot[task] + mode))
                    .toArray();
            usable[task] = modes;
        }
        return modes;
    }

    private boolean canRun(int task, int slot) {
        Demand demand = hall.demands.of(slot, 0);
        int work = hall.table.duration[slot];
        // Asking from the last release first lets most tasks share one answer.
        return fits(task, demand, work, lastRelease) || fits(task, demand, work, hall.table.release[task]);
    }

    int workablePolicy(int task, int slot, int policy) {
        int known = workable[slot * POLICIES + policy];
        if (known > 0) {
            return known - 1;
        }
        int chosen = policy;
        int from = Math.max(lastRelease, hall.roster.regularFrom());
        while (chosen > 0 && !fits(task, hall.demands.of(slot, chosen), hall.table.duration[slot], from)) {
            chosen--;
        }
        workable[slot * POLICIES + policy] = (byte) (chosen + 1);
        return chosen;
    }

    public boolean fits(int task, Demand demand, int work, int from) {
        return fits(task, demand, hall.table.interrupt[task], work, from);
    }

    public boolean fits(int task, Demand demand, Activity.Interrupt interrupt, int work, int from) {
        if (work == 0 || demand.total == 0) {
            return demand.enoughUnits;
        }
        int due = demand.qualifications.length == 0
                ? Time.NONE
                : hall.table.network.task(task).order().dates().due();
        return answers.computeIfAbsent(new Question(demand, interrupt, work, from, due), this::answer);
    }

    private boolean answer(Question question) {
        Attempt attempt = finder.attempt;
        attempt.interrupt = question.interrupt();
        attempt.due = question.due();
        attempt.work = question.work();
        for (int time = question.from(); attempt.work > 0; time = attempt.end) {
            if (!finder.findEarliest(question.demand(), null, timeline.locate(time, 0), time)) {
                return false;
            }
            attempt.work = attempt.workLeft;
        }
        return true;
    }
}
