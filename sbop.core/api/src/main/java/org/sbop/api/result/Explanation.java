package org.sbop.api.result;

import java.util.List;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;

/**
 * The extended critical path of one order: the activities that set its end, first to last. The chain crosses into other
 * orders where their work kept a resource busy.
 *
 * @param due or {@link org.sbop.api.model.Time#NONE}
 */
public record Explanation(String order, int end, int due, List<Link> chain) {

    /** One activity of the chain, with what held it up before and while it ran, in order of time. */
    public record Link(TaskId task, int start, int end, List<Wait> waits) {
        public Link {
            waits = List.copyOf(waits);
        }
    }

    /**
     * A time in which an activity was not worked on.
     *
     * @param subject the resource, skill, calendar or article concerned; empty if there is none
     * @param blockers the predecessor, or the activities that held the resource
     * @param text the same in a planner's words
     */
    public record Wait(Span span, Cause cause, String subject, List<TaskId> blockers, String text) {
        public Wait {
            blockers = List.copyOf(blockers);
        }
    }

    /** What an activity waited for. */
    public enum Cause {
        RELEASE,
        PREDECESSOR,
        LAG,
        RESOURCE,
        HOLD,
        SHIFT,
        ABSENCE,
        QUALIFICATION,
        SUPPLY,
        PIN,
        PLAN,
        /** In a replanning, the time before {@code Scenario.now()}. */
        NOW
    }

    public Explanation {
        chain = List.copyOf(chain);
    }
}
