package org.sbop.robotic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sbop.analysis.ReplicationAnalyzer;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Source;
import org.sbop.api.run.NoScheduleException;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.robotic.input.LineBalancingFormat;
import org.sbop.robotic.line.Line;
import org.sbop.runs.RunDesigner;

/** Reads, optimizes and simulates lines for the tests. */
public final class Lines {
    public static final FileFormats FORMATS =
            FileFormats.builtIn().with(new RoboticStudy()).with(new LineBalancingFormat());
    public static final Settings SETTINGS =
            Settings.DEFAULT.evaluations(200_000L).threads(1);

    private Lines() {}

    public static String example() {
        try {
            return Files.readString(Path.of("../../examples/robotic-line.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The example without its robots and its calendar. */
    public static String bareExample() {
        return example().substring(0, example().indexOf("# The rest")).stripTrailing() + "\n";
    }

    public static DesignScenario read(String yaml) {
        return FORMATS.read(Source.of("line.yaml", yaml)).study();
    }

    public static Line line(DesignScenario scenario) {
        return ((LineProblem) scenario.problem()).plant().line(OptionalInt.empty());
    }

    public static RunDesigner designer() {
        Engine engine = new Engine();
        return new RunDesigner(engine, new ReplicationAnalyzer(engine, new TotalCostModel()));
    }

    public static DesignResult optimize(String yaml) {
        return optimize(read(yaml), SETTINGS);
    }

    public static DesignResult optimize(DesignScenario scenario, Settings settings) {
        return optimize(DesignRequest.of(scenario).with(settings));
    }

    public static DesignResult optimize(DesignRequest request) {
        try (RunDesigner designer = designer()) {
            return designer.optimize(request).await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Optional<DesignResult> tryToOptimize(DesignScenario scenario, Settings settings) {
        try {
            return Optional.of(optimize(scenario, settings));
        } catch (NoScheduleException none) {
            return Optional.empty();
        }
    }

    public static double kpi(DesignResult result, String name) {
        return result.design().kpis().get(name);
    }

    public static Settings stations(int count) {
        return SETTINGS.parameters(Map.of("stations", String.valueOf(count)));
    }
}
