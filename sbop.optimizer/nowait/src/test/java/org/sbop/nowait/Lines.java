package org.sbop.nowait;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sbop.analysis.ReplicationAnalyzer;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Source;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.nowait.input.FlowShopFormat;
import org.sbop.nowait.line.Line;
import org.sbop.runs.RunDesigner;

/** Lines for tests, and the platform that runs them. */
public final class Lines {
    public static final FileFormats FORMATS =
            FileFormats.builtIn().with(new NoWaitStudy("target")).with(new FlowShopFormat());
    public static final RunDesigner DESIGNER =
            new RunDesigner(new Engine(), new ReplicationAnalyzer(new Engine(), new TotalCostModel()));
    public static final Settings EXACT =
            Settings.DEFAULT.strategy("exact").evaluations(400_000L).threads(1);
    public static final Settings HEURISTIC =
            Settings.DEFAULT.strategy("heuristic").evaluations(2_000L).threads(1);

    private Lines() {}

    public static DesignScenario read(String yaml) {
        return FORMATS.read(
                        Source.of("line.yaml", yaml.contains("kind:") ? yaml : "sbop: 1\nkind: no-wait-line\n" + yaml))
                .study();
    }

    static String example() {
        try {
            return Files.readString(Path.of("../../examples/no-wait-line.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Line line(DesignScenario scenario) {
        return ((LineProblem) scenario.problem()).line;
    }

    public static DesignResult optimize(DesignScenario scenario, Settings settings) throws InterruptedException {
        return DESIGNER.optimize(DesignRequest.of(scenario).with(settings)).await();
    }

    static double makespan(String yaml) throws InterruptedException {
        DesignResult result = optimize(read(yaml), EXACT);
        assertThat(result.search().gap()).isZero();
        return result.design().kpis().get("makespan");
    }

    /** A synthetic line with every feature, and times of a few seconds. It may be impossible. */
    public static String random(long seed, int variants, int mostOfEach, boolean tight) {
        Random random = new Random(seed);
        int stages = 2 + random.nextInt(2);
        StringBuilder yaml = new StringBuilder("routes: " + (random.nextBoolean() ? "fixed" : "alternative"));
        yaml.append("\ntransport: %ds\nstages:\n".formatted(random.nextInt(2)));
        boolean buffers = random.nextBoolean();
        StringBuilder downtimes = new StringBuilder();
        for (int stage = 0; stage < stages; stage++) {
            int machines = 1 + random.nextInt(2);
            yaml.append("  - {id: s%d, machines: %d, space: %d, buffer: %d}\n"
                    .formatted(
                            stage,
                            machines,
                            (tight ? 2 : 12) / machines + random.nextInt(2),
                            buffers ? random.nextInt(3) : 0));
            if (random.nextInt(3) == 0) {
                int from = random.nextInt(6 * mostOfEach);
                downtimes.append("{stage: s%d, %sfrom: %ds, to: %ds}, "
                        .formatted(
                                stage, random.nextBoolean() ? "machine: 1, " : "", from, from + 1 + random.nextInt(3)));
            }
        }
        yaml.append("downtimes: [" + downtimes
                + "]\ntransports: [{from: s0, to: s%d, time: %ds}]\noperations:\n"
                        .formatted(stages - 1, random.nextInt(4)));
        for (int operation = 0; operation < 4; operation++) {
            int home = operation * stages / 4;
            List<String> able = IntStream.range(0, stages)
                    .filter(stage -> (stage == home && !tight) || random.nextInt(3) < (tight ? 2 : 1))
                    .mapToObj(stage -> "s" + stage)
                    .toList();
            yaml.append("  - {id: o%d, stages: %s%s}\n"
                    .formatted(operation, able, random.nextInt(4) == 0 ? "" : ", feeder: " + (1 + random.nextInt(3))));
        }
        StringBuilder steps = new StringBuilder("steps:\n");
        yaml.append("variants:\n");
        for (int variant = 0; variant < variants; variant++) {
            yaml.append("  - {id: v%d, product: p%d, quantity: %d}\n"
                    .formatted(variant, variant, 1 + random.nextInt(mostOfEach)));
            List<Integer> sequence = new ArrayList<>(List.of(0, 1, 2, 3));
            sequence.remove(random.nextInt(4));
            if (tight && random.nextInt(3) == 0) {
                Collections.swap(sequence, 0, 1);
            }
            for (int operation : sequence) {
                steps.append("  - {product: p%d, operation: o%d, time: %ds}\n"
                        .formatted(variant, operation, 1 + random.nextInt(3)));
            }
        }
        return yaml.append(steps).toString();
    }

    public static String flowShop(long seed, int jobs, int machines) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(jobs + " " + machines + "\n");
        for (int job = 0; job < jobs; job++) {
            for (int machine = 0; machine < machines; machine++) {
                text.append(machine + " " + (1 + random.nextInt(99)) + " ");
            }
            text.append("\n");
        }
        return text.toString();
    }
}
