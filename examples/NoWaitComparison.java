import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Source;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.nowait.NoWaitStudy;
import org.sbop.runs.RunDesigner;

/**
 * Compares fixed with alternative routes, and lines without buffers with buffered ones, on synthetic lines of the sizes
 * in Table 2 of Magiera (2018). It is one program so that 500 searches need not start 500 processes. See
 * docs/papers.md.
 *
 * <p>Arguments: [LINES_PER_GROUP [EVALUATIONS [STRATEGY]]], or: write FILE COPIES fixed|alternative
 */
public final class NoWaitComparison {
    private record Group(
            int stages, int machines, int operations, int types, int periods, int products, double... published) {}

    private static final List<Group> GROUPS = List.of(
            new Group(2, 4, 10, 4, 16, 8, 4.7, 8.5, 5.2),
            new Group(3, 5, 12, 4, 18, 8, 5.1, 7.9, 5.1),
            new Group(3, 6, 14, 5, 20, 10, 6.4, 6.2, 4.9),
            new Group(4, 6, 16, 5, 24, 10, 7.6, 5.7, 4.2),
            new Group(4, 8, 18, 6, 24, 12, 7.8, 5.9, 3.8));

    /** The share of the paper's H periods that the products' work would fill on all machines. */
    private static final double LOAD = 0.6;

    private static final FileFormats FORMATS = FileFormats.builtIn().with(new NoWaitStudy("target"));

    public static void main(String[] arguments) throws Exception {
        Locale.setDefault(Locale.ROOT);
        if (arguments.length == 4 && arguments[0].equals("write")) {
            String line = line(GROUPS.get(4), 0, Integer.parseInt(arguments[2]));
            Files.writeString(Path.of(arguments[1]), line + "routes: " + arguments[3] + "\n");
            return;
        }
        int lines = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 25;
        long evaluations = arguments.length > 1 ? Long.parseLong(arguments[1]) : 200_000;
        String strategy = arguments.length > 2 ? arguments[2] : "auto";
        System.out.println("| group | H | our M1 | α | paper | β₁ | paper | β₂ | paper | proven |");
        System.out.println("| --: ".repeat(10) + "|");
        try (RunDesigner designer = new RunDesigner(new Engine(), null)) {
            for (Group group : GROUPS) {
                compare(
                        designer,
                        group,
                        lines,
                        Settings.DEFAULT
                                .strategy(strategy)
                                .evaluations(evaluations)
                                .threads(1));
            }
        }
    }

    private static void compare(RunDesigner designer, Group group, int lines, Settings settings) throws Exception {
        double[] sums = new double[4];
        int proven = 0;
        for (int seed = 0; seed < lines; seed++) {
            String line = line(group, seed, 1);
            // A design of a stricter model is one of the looser too, and is where that search starts.
            DesignResult m1 = solve(designer, line + "routes: fixed", settings, null);
            DesignResult m2 = solve(designer, line, settings, m1.design());
            DesignResult mbf = solve(designer, line + "routes: fixed\nbuffer: 2", settings, m1.design());
            DesignResult start = longer(m2, mbf) < 0 ? m2 : mbf;
            DesignResult mba = solve(designer, line + "buffer: 2", settings, start.design());
            sums[0] += m1.search().value();
            sums[1] += longer(m1, m2);
            sums[2] += longer(m1, mbf);
            sums[3] += longer(m2, mba);
            for (DesignResult result : List.of(m1, m2, mbf, mba)) {
                proven += result.search().gap() == 0 ? 1 : 0;
            }
        }
        System.out.printf("| %d | %d | %.1f |", GROUPS.indexOf(group) + 1, group.periods, sums[0] / lines);
        for (int index = 0; index < 3; index++) {
            System.out.printf(" %.1f | %.1f |", sums[index + 1] / lines, group.published[index]);
        }
        System.out.printf(" %d of %d |%n", proven, 4 * lines);
    }

    private static DesignResult solve(RunDesigner designer, String yaml, Settings settings, Design start)
            throws InterruptedException {
        var scenario = FORMATS.read(Source.of("line.yaml", yaml)).study();
        return designer.optimize(new DesignRequest(scenario, settings, start)).await();
    }

    private static double longer(DesignResult one, DesignResult other) {
        return 100 * (one.search().value() / other.search().value() - 1);
    }

    /** Operations are numbered in the order of assembly, and each has a home stage, so that a design exists. */
    private static String line(Group group, int seed, int copies) {
        Random random = new Random(new Random(1000L * GROUPS.indexOf(group) + seed).nextLong());
        StringBuilder yaml = new StringBuilder("sbop: 1\nkind: no-wait-line\ntransport: 1s\noperations:\n");
        int[] space = new int[group.stages];
        for (int operation = 0; operation < group.operations; operation++) {
            int home = operation * group.stages / group.operations;
            List<String> able = IntStream.range(0, group.stages)
                    .filter(stage -> stage == home || random.nextBoolean())
                    .mapToObj(stage -> "s" + stage)
                    .toList();
            int feeder = random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(3);
            space[home] += feeder;
            yaml.append("  - {id: o%d, stages: %s%s}\n"
                    .formatted(operation, able, feeder == 0 ? "" : ", feeder: " + feeder));
        }
        List<Integer> larger = draw(numbers(group.stages), group.machines % group.stages, random);
        yaml.append("stages:\n");
        for (int stage = 0; stage < group.stages; stage++) {
            int machines = group.machines / group.stages + (larger.contains(stage) ? 1 : 0);
            yaml.append("  - {id: s%d, machines: %d, space: %s}\n"
                    .formatted(stage, machines, 1.5 * space[stage] / machines));
        }
        int stop = random.nextInt(group.periods - 2);
        yaml.append("downtimes: [{stage: s%d, machine: 1, from: %ds, to: %ds}]\n"
                .formatted(random.nextInt(group.stages), stop, stop + 2));
        return yaml + products(group, copies, random);
    }

    private static String products(Group group, int copies, Random random) {
        // Every third operation is an option. A product has one or two, and each operation takes one or two periods.
        List<Integer> basic =
                numbers(group.operations).stream().filter(each -> each % 3 != 2).toList();
        List<Integer> optional =
                numbers(group.operations).stream().filter(each -> each % 3 == 2).toList();
        int length = (int) Math.round(LOAD * group.periods * group.machines / group.products / 1.5 - 1.5);
        StringBuilder steps = new StringBuilder("steps:\n");
        List<List<Integer>> types = new ArrayList<>();
        for (int type = 0; type < group.types; type++) {
            List<Integer> sequence = new ArrayList<>(draw(basic.subList(0, 2), 1, random));
            sequence.addAll(draw(basic.subList(2, basic.size()), length - 1, random));
            types.add(sequence);
            for (int operation : sequence) {
                steps.append("  - {product: p%d, operation: o%d, time: %ds}\n"
                        .formatted(type, operation, 1 + random.nextInt(2)));
            }
        }
        StringBuilder variants = new StringBuilder("variants:\n");
        StringBuilder options = new StringBuilder("options:\n");
        for (int variant = 0; variant < group.products; variant++) {
            int type = variant % group.types;
            variants.append("  - {id: v%d, product: p%d, quantity: %d}\n".formatted(variant, type, copies));
            for (int option : draw(optional, 1 + random.nextInt(2), random)) {
                int after = types.get(type).stream()
                        .filter(step -> step < option)
                        .reduce(Math::max)
                        .orElseThrow();
                options.append("  - {variant: v%d, operation: o%d, after: o%d, time: %ds}\n"
                        .formatted(variant, option, after, 1 + random.nextInt(2)));
            }
        }
        return steps.append(variants).append(options).toString();
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static List<Integer> draw(List<Integer> from, int count, Random random) {
        List<Integer> shuffled = new ArrayList<>(from);
        Collections.shuffle(shuffled, random);
        return shuffled.stream().limit(count).sorted().toList();
    }
}
