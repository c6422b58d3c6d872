package org.sbop.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Document;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "optimize",
        description = "Search for the best plan. Ctrl-C ends the search with the best so far.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "The rule and the simulator's options give the plan that the search starts from.",
            "",
            "Examples:",
            "  sbop optimize hall.yaml --time 30s --output best.json --report report.html",
            "  sbop optimize hall.yaml --objective cost,tardiness --output front.json",
            "  sbop optimize hall.yaml --previous best.json --now '2027-03-02 10:00'"
        })
final class OptimizeCommand implements Subcommand {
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
            converter = Numbers.LargeCount.class,
            description = "Stop after N simulated schedules. With one seed, this gives the same result every time.")
    @Nullable
    Long evaluations;

    @Option(
            names = "--target",
            paramLabel = "VALUE",
            order = 6,
            converter = Numbers.Decimal.class,
            description = "Stop once the objective is at least this good.")
    @Nullable
    Double target;

    @Option(
            names = "--stability",
            paramLabel = "VALUE",
            order = 42,
            converter = Numbers.Decimal.class,
            description = "What moving one start by an hour from --previous adds to the objective.")
    @Nullable
    Double stability;

    @Spec
    @Nullable
    CommandSpec command;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    PlanOptions plan = new PlanOptions();

    @Mixin
    SimulatorOptions simulator = new SimulatorOptions();

    @Mixin
    ChanceOptions chance = new ChanceOptions();

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    ServerOptions server = new ServerOptions();

    @Override
    public int run(Session session) throws IOException, InterruptedException {
        if (stability != null && scenario.previous == null) {
            throw new BadInputException(
                    "--stability", "There is no previous result to stay close to.", "Add --previous RESULT.");
        }
        Inputs inputs = new Inputs(session);
        Document document = scenario.read(inputs);
        if (!server.given()) {
            cluster.open(session);
        }
        if (document.study() != null) {
            DesignOptions.refuseThoseForHalls(Objects.requireNonNull(command), document.study());
            return run(document, document.study(), inputs, session);
        }
        Request.Builder request = scenario.request(Objects.requireNonNull(document.hall()), inputs)
                .objectives(objectives)
                .strategy(strategy)
                .parameters(parameters)
                .time(time)
                .evaluations(evaluations)
                .target(target)
                .stability(stability);
        plan.applyTo(request, inputs);
        simulator.applyTo(request, inputs);
        chance.applyTo(request);
        output.check(inputs);

        Result result = server.given()
                ? new OnServer(server, Objects.requireNonNull(command), document, session).run(request.build())
                : WatchedRun.watch(() -> session.planner().optimize(request.build()), session);
        return status(output.deliver(result, session), result.search(), result.notes(), session);
    }

    private int run(Document document, DesignScenario study, Inputs inputs, Session session)
            throws IOException, InterruptedException {
        DesignRequest request = plan.request(study, inputs)
                .with(chance.applyTo(Settings.DEFAULT)
                        .objective(DesignOptions.onlyObjective(objectives, study))
                        .strategy(strategy)
                        .parameters(parameters)
                        .time(time)
                        .evaluations(evaluations)
                        .target(target));
        output.check(inputs);
        DesignResult result = server.given()
                ? new OnServer(server, Objects.requireNonNull(command), document, session).run(request)
                : WatchedRun.watch(() -> session.designer().optimize(request), session);
        return status(output.deliver(result, session), result.search(), result.notes(), session);
    }

    private int status(int delivered, @Nullable Search search, List<String> notes, Session session) {
        if (search == null || search.stop() != Search.Stop.FAILED) {
            return delivered;
        }
        session.console().tell("sbop: The search failed. The result is the best plan found until then.");
        if (output.json) {
            notes.forEach(session.console()::tell);
        }
        return ExitStatus.FAILED;
    }
}
