package org.sbop.api.rule;

import org.osgi.annotation.versioning.ConsumerType;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Scenario;

/** Chooses each activity's mode before a simulation. Register one as a service with the property {@code name}. */
@ConsumerType
public interface ModeSelector {
    /** How the key is worked out, in one line. */
    String formula();

    /** Of the modes that can run, the one with the lowest key is taken; the first on a tie. Never NaN. */
    double key(Scenario scenario, Activity activity, Mode mode);
}
