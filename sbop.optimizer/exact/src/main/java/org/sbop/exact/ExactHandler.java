package org.sbop.exact;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.sbop.api.model.Network;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Situation;
import org.sbop.api.run.Topics;
import org.sbop.exact.problem.ModelledObjective;

/** Offers one try at a proof when the search of a small scenario stalls. */
@Component(property = EventConstants.EVENT_TOPIC + "=" + Topics.STALLED)
public final class ExactHandler implements EventHandler {
    /** Up to so many tasks, the solver has a fair chance. */
    private static final int SMALL = 80;

    /** Starting the solver takes about half a second. */
    private static final double SECONDS_FOR_SOLVER = 2;

    @Override
    public void handleEvent(Event event) {
        if (event.getProperty(Topics.CALL) instanceof CallForHelp call
                && call.situation() == Situation.STALLED
                && !call.tookPart(ExactStrategy.NAME)
                && !call.replanning()
                && call.secondsLeft() > SECONDS_FOR_SOLVER
                && ModelledObjective.find(call.objective()).isPresent()
                && isSmall(call.network())) {
            call.answer(ExactStrategy.NAME);
        }
    }

    /** Of an article's makers only one runs, so they count as one. */
    private static boolean isSmall(Network network) {
        return network.size()
                        - network.choices().stream()
                                .mapToInt(choice -> choice.makers().size() - 1)
                                .sum()
                <= SMALL;
    }
}
