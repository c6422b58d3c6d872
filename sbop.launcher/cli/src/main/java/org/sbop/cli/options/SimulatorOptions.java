package org.sbop.cli.options;

import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Request;
import org.sbop.cli.files.Inputs;
import picocli.CommandLine.Option;

/** How the simulator makes its choices, apart from the dispatch rule. */
public final class SimulatorOptions {
    @Option(
            names = "--selector",
            paramLabel = "NAME",
            order = 21,
            description = "Which free unit is taken. Default: the lowest rate for its level.")
    @Nullable
    String selector;

    @Option(
            names = "--modes",
            paramLabel = "NAME",
            order = 22,
            description = "Which mode each activity takes. Default: its first usable one.")
    @Nullable
    String modes;

    @Option(
            names = "--placement",
            order = 23,
            description =
                    "Place the activities one by one in the rule's order, instead of dispatching them as time advances.")
    boolean placement;

    @Option(
            names = "--forecast",
            paramLabel = "DURATION",
            order = 24,
            description = "Reserve units for a more urgent activity that becomes ready within this time, such as 1h.")
    @Nullable
    String forecast;

    @Option(
            names = "--no-conditional-qualifications",
            order = 25,
            description = "Leave the qualifications that have a condition switched off.")
    boolean noConditionalQualifications;

    public boolean given() {
        return selector != null || modes != null || placement || forecast != null || noConditionalQualifications;
    }

    public void applyTo(Request.Builder request, Inputs inputs) {
        request.selector(selector)
                .modeSelector(modes)
                .method(placement ? Plan.Method.PLACEMENT : Plan.Method.DISPATCHING)
                .conditionalQualifications(!noConditionalQualifications);
        if (forecast != null) {
            request.forecast(inputs.formats().parseDuration(forecast, "--forecast"));
        }
    }
}
