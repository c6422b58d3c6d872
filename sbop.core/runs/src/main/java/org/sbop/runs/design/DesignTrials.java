package org.sbop.runs.design;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Peers;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.design.Trial;
import org.sbop.api.model.BadInputException;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.Replicator;

/** Runs designs through the simulator, once or in replications. */
public final class DesignTrials {
    private static final double TAIL = 0.05;

    private final Simulator simulator;
    private final @Nullable Replicator replicator;
    private final Supplier<@Nullable Peers> cluster;

    public DesignTrials(Simulator simulator, @Nullable Replicator replicator, Supplier<@Nullable Peers> cluster) {
        this.cluster = cluster;
        this.simulator = simulator;
        this.replicator = replicator;
    }

    public DesignResult.Simulated simulate(DesignRequest request, Consumer<String> notes) {
        DesignScenario scenario = request.scenario();
        Settings settings = request.settings();
        Trial trial = scenario.problem().trial(Objects.requireNonNull(request.design()));
        DesignHall hall = new DesignHall(scenario, trial);
        Plan plan = hall.plan();
        List<double[]> samples = settings.replications() == 0
                ? List.of(hall.measure(simulator.open(plan.network()).run(plan)))
                : replicate(request, hall, notes);
        boolean chancy = scenario.variation() != null || scenario.mtbf() > 0;
        if (settings.replications() > 0 && !chancy) {
            notes.accept("Nothing varies, so all replications are alike. Set 'variation', or 'mtbf' and 'mttr'.");
        } else if (settings.replications() == 0 && chancy) {
            notes.accept(
                    "This is the line as designed. Ask for replications to see it with varying times and breakdowns.");
        }
        return new DesignResult.Simulated(
                settings.replications(),
                IntStream.range(0, trial.measures().size())
                        .mapToObj(index -> output(
                                trial.measures().get(index),
                                samples.stream()
                                        .mapToDouble(sample -> sample[index])
                                        .sorted()
                                        .toArray()))
                        .toList());
    }

    private List<double[]> replicate(DesignRequest request, DesignHall hall, Consumer<String> notes) {
        Settings settings = request.settings();
        Peers peers = cluster.get();
        if (peers != null && request.scenario().tables() != null) {
            return peers.replicate(request, sampler(hall, settings.seed()), notes);
        }
        if (peers != null) {
            notes.accept(StudyIsland.NO_TABLES);
        }
        return requireReplicator()
                .replicate(hall.plan(), settings.replications(), settings.seed(), settings.threads(), hall::measure);
    }

    public IntFunction<double[]> sampler(DesignRequest request) {
        Trial trial =
                request.scenario().problem().trial(Objects.requireNonNull(request.design(), "no design is given"));
        return sampler(
                new DesignHall(request.scenario(), trial), request.settings().seed());
    }

    private IntFunction<double[]> sampler(DesignHall hall, long seed) {
        IntFunction<Outcome> outcomes = requireReplicator().outcomes(hall.plan(), seed);
        return number -> hall.measure(outcomes.apply(number));
    }

    public Replicator requireReplicator() {
        if (replicator == null) {
            throw new BadInputException(
                    "--replications", "No bundle runs replications.", "Install sbop.simulator.analysis.");
        }
        return replicator;
    }

    private static DesignResult.Output output(Trial.Measure measure, double[] sorted) {
        int tail = (int) (TAIL * sorted.length);
        return new DesignResult.Output(
                measure.name(),
                measure.designed(),
                Arrays.stream(sorted).average().orElseThrow(),
                sorted[tail],
                sorted[sorted.length - 1 - tail]);
    }
}
