package org.sbop.api.plan;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.rule.Named;

/** The simulation service. Thread-safe. */
@ProviderType
public interface Simulator {
    /** A simulation in which everything goes as planned. */
    default Simulation open(Network network) {
        return open(network, Realization.AS_PLANNED);
    }

    /** A simulation in which durations and breakdowns turn out as given, while rules see the planned figures. */
    Simulation open(Network network, Realization realization);

    /** A simulation in which everything goes as planned, and whose violation counts these limits too. */
    Simulation open(Network network, List<Named<HardLimit.Check>> limits);

    /** One fault, with the reason, for each activity that must run and never can with this workforce. */
    List<Fault> obstacles(Network network, Workforce workforce);

    /** Every unit's time on duty from the start up to {@code until}; a per-order resource's units are listed once. */
    List<UnitRoster> roster(Scenario scenario, Workforce workforce, int until);
}
