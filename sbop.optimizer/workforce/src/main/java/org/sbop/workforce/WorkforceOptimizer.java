package org.sbop.workforce;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.staffing.TrialRunner;

/** Finds how few people, on which shifts, still meet every due date. */
@Component(property = "name=" + WorkforceOptimizer.NAME)
public final class WorkforceOptimizer implements Optimizer {
    static final String NAME = "workforce";

    @Override
    public String description() {
        return "Tests the due dates with the most capacity, reduces the workforce while they hold, and fits the work to what is left";
    }

    @Override
    public Optional<String> defaultObjective() {
        return Optional.of(TrialRunner.ON_TIME_COST);
    }

    @Override
    public void optimize(Run run) {
        TrialRunner runner = TrialRunner.byGoal(run);
        runner.work(() -> new ThreePhases(runner).run());
    }
}
