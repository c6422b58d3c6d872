package org.sbop.metamorphosis;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sbop.api.result.CostModel;
import org.sbop.api.result.Explainer;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.staffing.TrialRunner;

/** Meets due dates by changing the hall: longer shifts, extra shifts, more people. */
@Component(property = "name=" + Metamorphosis.NAME)
public final class Metamorphosis implements Optimizer {
    static final String NAME = "metamorphosis";

    private final Explainer explainer;
    private final CostModel costModel;

    @Activate
    public Metamorphosis(@Reference Explainer explainer, @Reference CostModel costModel) {
        this.explainer = explainer;
        this.costModel = costModel;
    }

    @Override
    public String description() {
        return "Meets due dates with longer shifts, extra shifts, the pool and hiring, in that order, and takes back what is not needed";
    }

    @Override
    public Optional<String> defaultObjective() {
        return Optional.of(TrialRunner.ON_TIME_COST);
    }

    @Override
    public void optimize(Run run) {
        TrialRunner runner = TrialRunner.dueDatesFirst(run, costModel);
        runner.work(() -> new Escalation(runner, explainer).run());
    }
}
