package org.sbop.api.result;

import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Outcome;

/** Prices outcomes. Thread-safe. */
@ProviderType
public interface CostModel {
    /** The cost, KPIs, order figures and utilization of a complete outcome. */
    Figures figures(Network network, Outcome outcome);

    /** The name of the objective that suits the scenario. */
    String defaultObjective(Scenario scenario);
}
