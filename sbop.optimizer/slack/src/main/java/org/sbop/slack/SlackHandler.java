package org.sbop.slack;

import java.util.List;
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
    @Override
    public void handleEvent(Event event) {
        if (event.getProperty(Topics.CALL) instanceof CallForHelp call
                && call.situation() == Situation.BETTER_PLAN
                && canPay(call)) {
            call.answer(SlackOptimizer.NAME);
        }
    }

    private static boolean canPay(CallForHelp call) {
        List<Task> due = call.network().tasks().stream()
                .filter(task -> task.due() != Time.NONE)
                .toList();
        return call.objective().equalsIgnoreCase(SlackOptimizer.NAME)
                ? !due.isEmpty()
                : call.basis() == Goal.Basis.COST
                        && due.stream().anyMatch(task -> task.activity().modes().size() > 1);
    }
}
