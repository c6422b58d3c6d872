package org.sbop.cli.options;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.run.Request;
import picocli.CommandLine.Option;

/** What to search for, how, and for how long. */
public final class SearchOptions {
    public static final List<String> NAMES =
            List.of("--objective", "--strategy", "--set", "--time", "--evaluations", "--target");

    @Option(
            names = "--objective",
            split = ",",
            paramLabel = "NAME",
            order = 1,
            description =
                    "What to minimize; several, such as cost,tardiness, give a Pareto front. Default: the cost where the scenario has prices. See sbop rules --kind objective.")
    List<String> objectives = new ArrayList<>();

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            order = 2,
            description =
                    "How to search. Default: auto, or nsga2 for several objectives. See sbop rules --kind strategy.")
    @Nullable
    String strategy;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 3,
            description = "A setting of the strategy. Repeat it for several.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--time",
            paramLabel = "DURATION",
            order = 4,
            converter = TimeLimit.class,
            description = "Stop after this time, such as 30s or 5m. Default: 10s, unless --evaluations is given.")
    @Nullable
    Duration time;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            order = 5,
            converter = NumberConverters.LargeCount.class,
            description = "Stop after N simulated schedules. With one seed, this gives the same result every time.")
    @Nullable
    Long evaluations;

    @Option(
            names = "--target",
            paramLabel = "VALUE",
            order = 6,
            converter = NumberConverters.Decimal.class,
            description = "Stop once the objective is at least this good.")
    @Nullable
    Double target;

    public void applyTo(Request.Builder request) {
        request.objectives(objectives)
                .strategy(strategy)
                .parameters(parameters)
                .time(time)
                .evaluations(evaluations)
                .target(target);
    }

    public Settings settings(DesignScenario study) {
        return Settings.DEFAULT
                .objective(DesignOptions.onlyObjective(objectives, study))
                .strategy(strategy)
                .parameters(parameters)
                .time(time)
                .evaluations(evaluations)
                .target(target);
    }
}
