package org.sbop.workforce;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.sbop.api.model.Feature;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Situation;
import org.sbop.api.run.Topics;

/** Offers to fit the workforce to a plan that leaves capacity unused. */
@Component(property = EventConstants.EVENT_TOPIC + "=" + Topics.IDLE_CAPACITY)
public final class WorkforceHandler implements EventHandler {
    @Override
    public void handleEvent(Event event) {
        if (event.getProperty(Topics.CALL) instanceof CallForHelp call
                && call.situation() == Situation.IDLE_CAPACITY
                && call.network().features().contains(Feature.WORKFORCE_CHANGES)) {
            call.answer(WorkforceOptimizer.NAME);
        }
    }
}
