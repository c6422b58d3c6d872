package org.sbop.genetic;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.sbop.api.model.Feature;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Topics;

/** Offers a fresh population, once in a run, when a search stalls or cannot meet its due dates. */
@Component(
        property = {
            EventConstants.EVENT_TOPIC + "=" + Topics.STALLED,
            EventConstants.EVENT_TOPIC + "=" + Topics.DUE_DATES_MISSED
        })
public final class GeneticHandler implements EventHandler {
    /** With fewer for each task, a population ends up worse than the plan that it started from. */
    private static final double EVALUATIONS_PER_TASK = 50;

    /** Where more shifts or people may be the answer, they get most of the budget. */
    private static final double BESIDE_WORKFORCE_CHANGES = 0.3;

    @Override
    public void handleEvent(Event event) {
        // A replanning stays near its previous plan, which crossovers would tear up.
        if (!(event.getProperty(Topics.CALL) instanceof CallForHelp call)
                || call.replanning()
                || call.tookPart(GeneticStrategy.NAME)) {
            return;
        }
        double part = switch (call.situation()) {
            case STALLED -> 1;
            case DUE_DATES_MISSED ->
                call.network().features().contains(Feature.WORKFORCE_CHANGES) ? BESIDE_WORKFORCE_CHANGES : 1;
            default -> 0;
        };
        if (part > 0
                && part * call.evaluations()
                        >= EVALUATIONS_PER_TASK * call.network().size()) {
            call.answer(GeneticStrategy.NAME, part);
        }
    }
}
