package org.sbop.metamorphosis;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.sbop.api.model.Feature;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Topics;

/** Answers a strategy that cannot meet its due dates. It only queues the answer; the run does the work. */
@Component(property = EventConstants.EVENT_TOPIC + "=" + Topics.DUE_DATES_MISSED)
public final class HelpHandler implements EventHandler {
    @Override
    public void handleEvent(Event event) {
        if (event.getProperty(Topics.CALL) instanceof CallForHelp call
                && call.network().features().contains(Feature.WORKFORCE_CHANGES)) {
            call.answer(Metamorphosis.NAME);
        }
    }
}
