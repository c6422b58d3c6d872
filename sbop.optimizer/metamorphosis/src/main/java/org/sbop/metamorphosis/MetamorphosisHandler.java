package org.sbop.metamorphosis;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.sbop.api.model.Feature;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Situation;
import org.sbop.api.run.Topics;

/** Offers to meet missed due dates with more shifts and people, where the scenario allows any. */
@Component(property = EventConstants.EVENT_TOPIC + "=" + Topics.DUE_DATES_MISSED)
public final class MetamorphosisHandler implements EventHandler {
    @Override
    public void handleEvent(Event event) {
        if (event.getProperty(Topics.CALL) instanceof CallForHelp call
                && call.situation() == Situation.DUE_DATES_MISSED
                && call.network().features().contains(Feature.WORKFORCE_CHANGES)) {
            call.answer(Metamorphosis.NAME);
        }
    }
}
