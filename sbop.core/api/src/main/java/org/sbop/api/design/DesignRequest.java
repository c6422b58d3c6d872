package org.sbop.api.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to design, and how. Start from {@link #of}.
 *
 * @param settings its objective, strategy, limits, threads, seed and replications
 * @param design of an earlier result: a simulation runs it, and an optimization starts from it
 * @param front of that result, which an optimization goes on from
 */
public record DesignRequest(
        DesignScenario scenario,
        Settings settings,
        @Nullable Design design,
        List<Design> front) {
    public DesignRequest {
        front = List.copyOf(front);
    }

    /** A request without an earlier front. */
    public DesignRequest(DesignScenario scenario, Settings settings, @Nullable Design design) {
        this(scenario, settings, design, List.of());
    }

    /** With the default settings. */
    public static DesignRequest of(DesignScenario scenario) {
        return new DesignRequest(scenario, Settings.DEFAULT, null);
    }

    /** With other settings. */
    public DesignRequest with(Settings settings) {
        return new DesignRequest(scenario, settings, design, front);
    }

    /** With one design of an earlier result. */
    public DesignRequest with(Design design) {
        return new DesignRequest(scenario, settings, design);
    }

    /** With the design and the front of an earlier result. */
    public DesignRequest from(DesignResult earlier) {
        return new DesignRequest(scenario, settings, earlier.design(), earlier.front());
    }
}
