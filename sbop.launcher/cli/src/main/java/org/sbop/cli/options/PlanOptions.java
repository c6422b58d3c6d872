package org.sbop.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.run.Request;
import org.sbop.cli.files.Inputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the plan comes from: rules, or a stored result. */
public final class PlanOptions {
    @Option(
            names = "--rule",
            split = ",",
            paramLabel = "NAME",
            order = 20,
            description = "The dispatch rule; further ones break its ties. Default: LFT. See sbop rules.")
    List<String> rules = new ArrayList<>();

    @Option(
            names = "--plan",
            paramLabel = "RESULT",
            order = 30,
            description = "A stored result. A simulation replays it, and an optimization starts from it.")
    @Nullable
    Path plan;

    @Mixin
    public PointOption point = new PointOption();

    public boolean given() {
        return !rules.isEmpty() || plan != null;
    }

    public void applyTo(Request.Builder request, Inputs inputs) {
        request.rules(rules.stream().map(String::strip).toList());
        if (plan != null) {
            request.from(point.pick(inputs.result(request.build().scenario(), plan), plan));
        } else {
            point.requireNone();
        }
    }

    public DesignRequest request(DesignScenario study, Inputs inputs) {
        if (plan == null) {
            point.requireNone();
            return DesignRequest.of(study);
        }
        return DesignRequest.of(study).from(point.pick(inputs.result(study, plan), plan));
    }
}
