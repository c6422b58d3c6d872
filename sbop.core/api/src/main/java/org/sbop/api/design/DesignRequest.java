package org.sbop.api.design;

import org.jspecify.annotations.Nullable;

/**
 * What to design, and how. Start from {@link #of}.
 *
 * @param settings its objective, strategy, limits, threads, seed and replications
 * @param design of an earlier result: a simulation runs it, and an optimization starts from it
 */
public record DesignRequest(
        DesignScenario scenario,
        Settings settings,
        @Nullable Design design) {
    /** With the default settings. */
    public static DesignRequest of(DesignScenario scenario) {
        return new DesignRequest(scenario, Settings.DEFAULT, null);
    }

    /** With other settings. */
    public DesignRequest with(Settings settings) {
        return new DesignRequest(scenario, settings, design);
    }

    /** With the design of an earlier result. */
    public DesignRequest with(Design design) {
        return new DesignRequest(scenario, settings, design);
    }
}
