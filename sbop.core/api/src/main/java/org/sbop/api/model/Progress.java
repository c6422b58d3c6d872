package org.sbop.api.model;

import java.util.List;

/**
 * An activity that is done or under way at {@link Scenario#now()}. What has happened is a fact: it is kept even where
 * it breaks the scenario's rules. An activity has progress or a pin, never both.
 *
 * @param mode from 0
 * @param end or {@link Time#NONE} while it is under way
 * @param remaining seconds of work at level 1 left at {@code now}, or {@link Time#NONE} for what the past work leaves
 * @param crew who works on it, possibly nobody known. It carries on, except where the activity may replace its crew.
 * @param worked the work before {@code now}. If empty, the crew worked whenever all of it was on duty.
 */
public record Progress(TaskId task, int mode, int start, int end, int remaining, Crew crew, List<Segment> worked) {
    public Progress {
        worked = List.copyOf(worked);
    }

    /** Whether the activity has ended. */
    public boolean done() {
        return end != Time.NONE;
    }
}
