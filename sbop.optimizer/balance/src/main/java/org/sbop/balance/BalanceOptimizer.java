package org.sbop.balance;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sbop.api.result.Explainer;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.staffing.StrategySettings;
import org.sbop.staffing.TrialRunner;

/** Steers work centres toward a target utilization. */
@Component(property = "name=" + BalanceOptimizer.NAME)
public final class BalanceOptimizer implements Optimizer {
    static final String NAME = "balance";

    private final Explainer explainer;

    @Activate
    public BalanceOptimizer(@Reference Explainer explainer) {
        this.explainer = explainer;
    }

    @Override
    public String description() {
        return "Steers work centres toward a target utilization (set utilization=60%), with slack=true also just in time";
    }

    @Override
    public Optional<String> defaultObjective() {
        return Optional.of(NAME);
    }

    @Override
    public void optimize(Run run) {
        StrategySettings.requireObjective(
                run, NAME, NAME, "Leave the objective out; the setting slack=true adds slack to it.");
        StrategySettings.requireKnown(run, NAME, "utilization", "resources", "slack", "cycles");
        TrialRunner runner = TrialRunner.forFixedWorkforce(run);
        runner.work(new BalanceCycles(runner, explainer)::run);
    }
}
