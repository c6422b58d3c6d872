package org.sbop.slack;

import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Situation;
import org.sbop.api.run.Topics;

/** Offers to spend the slack of a better plan, where that can pay. */
@Component(property = EventConstants.EVENT_TOPIC + "=" + Topics.BETTER_PLAN)
public final class SlackHandler implements EventHandler {
    /** Evaluations. Finding the critical paths takes as long as several hundred. */
    private static final double WORTH_A_TRY = 1000;

    @Override
    public void handleEvent(Event event) {
        if (event.getProperty(Topics.CALL) instanceof CallForHelp call
                && call.situation() == Situation.BETTER_PLAN
                && canPay(call)) {
            call.answer(SlackOptimizer.NAME);
        }
    }

    private static boolean canPay(CallForHelp call) {
        Stream<Task> due = call.network().tasks().stream().filter(task -> task.due() != Time.NONE);
        if (call.objective().equalsIgnoreCase(SlackOptimizer.NAME)) {
            return due.findAny().isPresent();
        }
        // Slower modes often cost less, but a search for cost weighs them too, so one try is enough.
        return call.basis() == Goal.Basis.COST
                && !call.tookPart(SlackOptimizer.NAME)
                && call.evaluations() >= WORTH_A_TRY
                && due.anyMatch(task -> task.activity().modes().size() > 1);
    }
}
