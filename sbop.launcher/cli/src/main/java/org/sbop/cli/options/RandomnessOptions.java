package org.sbop.cli.options;

import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Settings;
import org.sbop.api.run.Request;
import picocli.CommandLine.Option;

/** Random numbers, and the threads that draw them. */
public final class RandomnessOptions {
    @Option(
            names = "--replications",
            paramLabel = "N",
            order = 50,
            converter = NumberConverters.Count.class,
            description = "Replay the plan N times with random durations and breakdowns, and give each order's risk.")
    int replications;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 51,
            converter = NumberConverters.Whole.class,
            description = "The seed of everything random. Default: 1.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 52,
            converter = NumberConverters.Count.class,
            description = "Default: one for each core.")
    @Nullable
    Integer threads;

    public Settings applyTo(Settings settings) {
        Settings seeded = seed == null ? settings : settings.seed(seed);
        return (threads == null ? seeded : seeded.threads(threads)).replications(replications);
    }

    public void applyTo(Request.Builder request) {
        request.replications(replications);
        if (seed != null) {
            request.seed(seed);
        }
        if (threads != null) {
            request.threads(threads);
        }
    }
}
