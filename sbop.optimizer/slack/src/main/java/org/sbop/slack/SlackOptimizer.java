package org.sbop.slack;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Time;
import org.sbop.api.result.Explainer;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.staffing.StrategySettings;
import org.sbop.staffing.TrialRunner;

/** Ends orders just in time, with slower modes first and later starts for the rest. */
@Component(property = "name=" + SlackOptimizer.NAME)
public final class SlackOptimizer implements Optimizer {
    static final String NAME = "slack";

    private final Explainer explainer;

    @Activate
    public SlackOptimizer(@Reference Explainer explainer) {
        this.explainer = explainer;
    }

    @Override
    public String description() {
        return "Spends each order's slack on slower modes, critical activities first, and then on later starts";
    }

    @Override
    public Optional<String> defaultObjective() {
        return Optional.of(NAME);
    }

    @Override
    public void optimize(Run run) {
        if (!run.consulted()) {
            StrategySettings.requireObjective(run, NAME, NAME, "Leave the objective out, or use the strategy auto.");
        }
        StrategySettings.requireKnown(run, NAME, "method", "starts", "cycles");
        if (run.network().tasks().stream().allMatch(task -> task.due() == Time.NONE)) {
            throw new BadInputException(
                    "--strategy",
                    "The strategy 'slack' needs due dates, and the scenario has none.",
                    "Give the orders a 'due', or use the strategy auto.");
        }
        TrialRunner runner = TrialRunner.forFixedWorkforce(run);
        SlackCycles cycles = new SlackCycles(runner, explainer);
        runner.work(run.objective().equalsIgnoreCase(NAME) ? cycles::run : cycles::slowDownBest);
    }
}
