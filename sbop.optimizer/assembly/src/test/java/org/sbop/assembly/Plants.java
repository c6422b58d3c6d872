package org.sbop.assembly;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.sbop.analysis.ReplicationAnalyzer;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Source;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.runs.RunDesigner;

/** Plants to test with, and the services that run them. */
final class Plants {
    static final FileFormats FORMATS = FileFormats.builtIn().with(new AssemblyStudy());
    static final RunDesigner DESIGNER =
            new RunDesigner(new Engine(), new ReplicationAnalyzer(new Engine(), new TotalCostModel()));

    /** Two hours of work on `press` and one on `bench`, in a period of one hour. */
    static final String CHAIN = """
            sbop: 1
            kind: assembly-system
            period: 1h
            products: [{id: P, volume: 60}]
            components: [{id: a}, {id: b}, {id: c}]
            joins:
              - {id: ab, between: [a, b]}
              - {id: bc, between: [b, c], with: [a]}
            stations:
              - {id: press, investment: 100, rate: 30}
              - {id: bench, investment: 10, rate: 6}
            times:
              - {station: press, join: ab, time: 2m}
              - {station: bench, join: bc, time: 1m}
            """;

    private Plants() {}

    static DesignScenario read(String yaml) {
        return FORMATS.read(Source.of("plant.yaml", yaml)).study();
    }

    static DesignScenario ventilators() {
        return FORMATS.read(Source.of(Path.of("../../examples/assembly-system.yaml")))
                .study();
    }

    static DesignResult optimize(DesignScenario scenario, Settings settings) throws InterruptedException {
        return DESIGNER.optimize(DesignRequest.of(scenario).with(settings)).await();
    }

    static Settings strategy(String name) {
        return Settings.DEFAULT.strategy(name).evaluations(50_000_000L);
    }

    /** Cost in cents by shortage. */
    static Map<Long, Long> front(DesignResult result) {
        return result.front().stream()
                .collect(Collectors.toMap(
                        design -> design.kpis().get("shortage").longValue(),
                        design -> Math.round(100 * design.kpis().get("cost"))));
    }

    /** Two products of four components; a chain of joins keeps it feasible, and further ones have conditions. */
    static String random(long seed) {
        Random random = new Random(seed);
        StringBuilder joins = new StringBuilder();
        StringBuilder times = new StringBuilder();
        for (int join = 0; join < 7; join++) {
            int one = join < 4 ? Math.min(join, 2) : random.nextInt(3);
            int other = join < 4 ? join + 1 : one + 1 + random.nextInt(4 - one);
            int third = (other + 1) % 5 == one ? (one + 1) % 5 : (other + 1) % 5;
            String condition =
                    join < 4 ? "" : ", %s: [c%d]".formatted(random.nextBoolean() ? "with" : "without", third);
            joins.append("  - {id: j%d, between: [c%d, c%d]%s}\n".formatted(join, one, other, condition));
            int station = random.nextInt(3);
            for (int way = 0; way <= join % 2; way++) {
                times.append("  - {station: s%d, join: j%d, time: %ds}\n"
                        .formatted((station + way) % 3, join, 36 * (1 + random.nextInt(6))));
            }
        }
        return """
                sbop: 1
                kind: assembly-system
                period: 10h
                products: [{id: P, volume: %d}, {id: Q, volume: %d}]
                components: [{id: c0}, {id: c1}, {id: c2}, {id: c3, products: [P]}, {id: c4, products: [Q]}]
                stations:
                  - {id: s0, investment: %d, rate: 10, max: 3}
                  - {id: s1, investment: %d, rate: 20, max: 3}
                  - {id: s2, investment: %d, rate: 5, max: 2}
                joins:
                %stimes:
                %s""".formatted(
                        50 + random.nextInt(200),
                        50 + random.nextInt(200),
                        random.nextInt(500),
                        random.nextInt(500),
                        random.nextInt(500),
                        joins,
                        times);
    }
}
