package org.sbop.robotic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.model.BadInputException;

/** Synthetic lines with every feature. */
public final class RandomLines {
    private RandomLines() {}

    /** Small enough to try every design. */
    public static DesignScenario tiny(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        while (true) {
            int models = 1 + random.nextInt(2);
            try {
                return Lines.read(yaml(random, models, models == 1 ? 6 : 4, 2 + random.nextInt(2)));
            } catch (BadInputException impossible) {
                assertThat(impossible.getMessage()).containsAnyOf("no station", "cannot last", "longer than");
            }
        }
    }

    /** Without a limit on changes, which would make most of this size impossible. */
    public static DesignScenario large(long seed, int models, int operations, int robots) {
        return Lines.read(yaml(new Random(seed), models, operations, robots).replaceAll("(?s)change_time.*", ""));
    }

    private static String yaml(Random random, int models, int operations, int robots) {
        StringBuilder yaml =
                new StringBuilder("kind: robotic-line\nspot_seconds: %s\nbetween_breaks: 200s\nbreaks_per_year: 60\n"
                        .formatted(random.nextBoolean() ? "1" : "1.25"));
        boolean alike = random.nextInt(3) == 0;
        boolean wear = random.nextInt(5) > 0;
        yaml.append("stations: %d\n".formatted(robots - random.nextInt(4) / 3));
        yaml.append("robots:\n");
        String figures = "";
        for (int j = 1; j <= robots; j++) {
            if (j == 1 || !alike) {
                figures = "station_cost: %d, tool_cost: %d, handling_seconds: %d%s"
                        .formatted(
                                random.nextInt(900),
                                random.nextInt(20),
                                random.nextInt(3),
                                wear ? ", tool_life: " + (110 + random.nextInt(250)) : "");
            }
            yaml.append("  - {id: R%d, %s}\n".formatted(j, figures));
        }
        yaml.append("models:\n");
        for (int h = 1; h <= models; h++) {
            int cycle = 1 + 4 * operations / robots + random.nextInt(4);
            yaml.append(
                    "  - {id: M%d, demand: %d, profit: %d, excess_profit: %d, cycle_seconds: %d, min_cycle_seconds: %d, max_cycle_seconds: %d}\n"
                            .formatted(
                                    h,
                                    200 + random.nextInt(200),
                                    3 + random.nextInt(5),
                                    random.nextInt(4),
                                    cycle,
                                    cycle - random.nextInt(4),
                                    cycle + 1 + random.nextInt(4)));
        }
        yaml.append("operations:\n");
        for (int h = 1; h <= models; h++) {
            for (int i = 1; i <= operations; i++) {
                List<String> after = IntStream.range(Math.max(1, i - 8), i)
                        .filter(k -> random.nextInt(4) == 0)
                        .mapToObj(k -> "O" + k)
                        .toList();
                int barred = alike || random.nextInt(4) > 0 ? 0 : 1 + random.nextInt(robots);
                List<String> stations = IntStream.rangeClosed(1, robots)
                        .filter(j -> j != barred)
                        .mapToObj(j -> "R" + j)
                        .toList();
                yaml.append("  - {id: O%d, models: [M%d], spots: %d, after: %s, stations: %s%s}\n"
                        .formatted(
                                i,
                                h,
                                2 + random.nextInt(4),
                                after,
                                stations,
                                random.nextInt(4) == 0 ? ", seconds: " + (1 + random.nextInt(5)) : ""));
            }
        }
        if (random.nextBoolean()) {
            yaml.append("change_time: 1m\nplan_start: 2027-03-01 06:00\nplan_days: 3\n")
                    .append("shifts: [{id: short, from: '06:00', to: '06:17'}]\nbreaks:\n");
            int most = Math.max(2, robots - 1);
            yaml.append("  - {from: '06:00', to: '06:05', change_window: %dm}\n".formatted(1 + random.nextInt(most)));
            yaml.append("  - {from: '06:08', to: '06:13', change_window: %dm}\n".formatted(random.nextInt(most + 1)));
        }
        return yaml.toString();
    }
}
