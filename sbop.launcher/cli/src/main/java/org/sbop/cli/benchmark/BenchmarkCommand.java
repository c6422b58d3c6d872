package org.sbop.cli.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.CostModel;
import org.sbop.api.result.Result;
import org.sbop.api.run.Baseline;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Request;
import org.sbop.cli.options.NumberConverters;
import org.sbop.cli.options.TimeLimit;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "benchmark",
        description = "Solve each instance in a folder with SBOP and with a plain CP-SAT model, and compare them.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  sbop benchmark j120 --every 6 --time 10s"})
public final class BenchmarkCommand implements Subcommand {
    @Parameters(
            paramLabel = "FOLDER",
            description =
                    "The instances. If it has a best_known.csv, those that it lists under instance and best_known.")
    Path folder = Path.of("");

    @Option(
            names = "--every",
            paramLabel = "N",
            order = 1,
            converter = NumberConverters.Count.class,
            description = "Take only every Nth instance.")
    int every = 1;

    @Option(
            names = "--time",
            paramLabel = "DURATION",
            order = 2,
            converter = TimeLimit.class,
            description = "For each instance and solver. Default: 10s.")
    Duration time = Duration.ofSeconds(10);

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 3,
            converter = NumberConverters.Count.class,
            description = "Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 4,
            converter = NumberConverters.Whole.class,
            description = "Default: 1.")
    long seed = 1;

    @Option(names = "--strategy", paramLabel = "NAME", order = 5, description = "SBOP's strategy. Default: auto.")
    @Nullable
    String strategy;

    @Option(names = "--json", order = 60, description = "Print the comparison as JSON.")
    boolean json;

    @Override
    public int run(Session session) throws IOException, InterruptedException {
        List<BenchmarkSet.Instance> instances = BenchmarkSet.read(folder, every);
        // A fault in the last file should not show only after the others have been solved.
        List<Scenario> scenarios = instances.stream()
                .map(instance -> session.formats().readScenario(Source.of(instance.file())))
                .toList();
        List<SolverComparison.Row> rows = new ArrayList<>();
        for (int index = 0; index < instances.size(); index++) {
            BenchmarkSet.Instance instance = instances.get(index);
            Scenario scenario = scenarios.get(index);
            String objective = session.services().get(CostModel.class).defaultObjective(scenario);
            SolverComparison.Row row = new SolverComparison.Row(
                    instance.name(),
                    objective,
                    instance.bestKnown(),
                    bySbop(session, scenario, objective),
                    byCpSat(session, scenario, objective));
            rows.add(row);
            session.console().status((index + 1) + "/" + instances.size() + "  " + row.progress());
        }
        session.console().clearStatus();
        SolverComparison comparison = new SolverComparison(rows, time, threads, seed);
        if (json) {
            session.printJson(comparison.json());
        } else {
            session.console().print(comparison.lines());
        }
        return rows.stream().allMatch(row -> row.sbop() != null) ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private @Nullable Double bySbop(Session session, Scenario scenario, String objective) throws InterruptedException {
        Request request = Request.of(scenario)
                .objective(objective)
                .strategy(strategy)
                .time(time)
                .threads(threads)
                .seed(seed)
                .build();
        try {
            return value(session.planner().optimize(request).await(), objective);
        } catch (NoScheduleException none) {
            return null;
        }
    }

    /** Its schedule is replayed, so that it is verified and valued as SBOP's is. */
    private @Nullable Double byCpSat(Session session, Scenario scenario, String objective) {
        return session.services()
                .get(Baseline.class)
                .solve(scenario, objective, time, threads, seed)
                .map(schedule -> session.planner()
                        .simulate(Request.of(scenario).plan(schedule).build()))
                .map(result -> value(result, objective))
                .orElse(null);
    }

    private static double value(Result result, String objective) {
        Map<String, Double> kpis = result.figures().kpis();
        return switch (objective) {
            case "cost" -> result.figures().cost().total();
            case "tardiness" ->
                kpis.getOrDefault("total_tardiness", 0.0) + kpis.getOrDefault("milestone_tardiness", 0.0);
            case "project-delay" -> Objects.requireNonNull(kpis.get("total_project_delay"));
            default -> Objects.requireNonNull(kpis.get(objective));
        };
    }
}
