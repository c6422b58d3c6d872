package org.sbop.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.CostModel;
import org.sbop.api.result.Figures;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.options.NumberConverters;
import org.sbop.cli.options.ScenarioOptions;
import org.sbop.cli.options.SimulatorOptions;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import org.sbop.cli.text.JsonObject;
import org.sbop.cli.text.Text;
import org.sbop.cli.text.TextTable;
import org.sbop.cli.text.ValueText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare-rules",
        description = "Simulate a scenario with every dispatch rule, and rank them.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class CompareRulesCommand implements Subcommand {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            order = 1,
            description = "What to rank by. Default: the cost where the scenario has prices.")
    @Nullable
    String objective;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 52,
            converter = NumberConverters.Count.class,
            description = "Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(names = "--json", order = 60, description = "Print the ranking as JSON.")
    boolean json;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    SimulatorOptions simulator = new SimulatorOptions();

    @Override
    public int run(Session session) throws IOException {
        Inputs inputs = new Inputs(session);
        Request.Builder builder = scenario.request(inputs).objective(objective);
        simulator.applyTo(builder, inputs);
        if (threads != null) {
            builder.threads(threads);
        }
        Request request = builder.build();
        List<Planner.Ranking> rankings = session.planner().compareRules(request);
        String rankedBy = request.objective()
                .orElseGet(() -> session.services().get(CostModel.class).defaultObjective(request.scenario()));
        if (json) {
            session.printJson(new JsonObject()
                    .with("sbop", 1)
                    .with("objective", rankedBy)
                    .with(
                            "rules",
                            rankings.stream().map(CompareRulesCommand::json).toList())
                    .map());
        } else {
            session.console().print(lines(rankings, rankedBy));
        }
        return rankings.stream().anyMatch(ranking -> ranking.figures() != null) ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private static Map<String, Object> json(Planner.Ranking ranking) {
        JsonObject json = new JsonObject().with("name", ranking.rule()).with("failure", ranking.failure());
        Figures figures = ranking.figures();
        if (figures != null) {
            Levels levels = ranking.levels();
            json.with("value", ranking.value())
                    .with(
                            "levels",
                            levels == null
                                    ? null
                                    : new JsonObject()
                                            .with("hours_late", levels.hoursLate())
                                            .with("objective", levels.objective())
                                            .map())
                    .with("late_orders", lateOrders(figures))
                    .with("total_cost", figures.cost().total())
                    .with("kpis", figures.kpis());
        }
        return json.map();
    }

    /** Rules with equal values share a rank. */
    static List<String> lines(List<Planner.Ranking> rankings, String objective) {
        TextTable table = new TextTable("rlrrrrr")
                .row("rank", "rule", "value", "late orders", "tardiness", "makespan", "mean lead time");
        List<String> failures = new ArrayList<>();
        int rank = 0;
        for (int position = 0; position < rankings.size(); position++) {
            Planner.Ranking ranking = rankings.get(position);
            Figures figures = ranking.figures();
            if (figures == null) {
                failures.add(ranking.rule() + " failed: " + ranking.failure());
                continue;
            }
            if (position == 0 || !tied(ranking, rankings.get(position - 1))) {
                rank = position + 1;
            }
            table.row(
                    String.valueOf(rank),
                    ranking.rule(),
                    ValueText.cell(ranking.value(), ranking.levels()),
                    String.valueOf(lateOrders(figures)),
                    kpi(figures, "total_tardiness"),
                    kpi(figures, "makespan"),
                    kpi(figures, "mean_lead_time"));
        }
        return Stream.of(List.of("Dispatch rules by " + objective + ", the best first"), table.lines(), failures)
                .flatMap(List::stream)
                .toList();
    }

    private static boolean tied(Planner.Ranking one, Planner.Ranking other) {
        return one.value() == other.value() && Objects.equals(one.levels(), other.levels());
    }

    private static String kpi(Figures figures, String key) {
        return Text.amount(figures.kpis().getOrDefault(key, 0.0));
    }

    private static long lateOrders(Figures figures) {
        return figures.orders().stream().filter(Figures.OrderFigures::late).count();
    }
}
