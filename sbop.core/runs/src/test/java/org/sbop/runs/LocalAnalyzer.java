package org.sbop.runs;

import java.util.List;
import java.util.function.IntFunction;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Plan;
import org.sbop.api.result.Risk;
import org.sbop.api.result.RiskAnalyzer;

/** A risk analyzer from a lambda, for runs without a cluster. */
interface LocalAnalyzer extends RiskAnalyzer {
    @Override
    default IntFunction<double[]> sampler(Plan plan, long seed) {
        throw new UnsupportedOperationException();
    }

    @Override
    default Risk summarize(Scenario scenario, long seed, List<double[]> samples) {
        throw new UnsupportedOperationException();
    }
}
