package org.sbop.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Document;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Request;
import org.sbop.cli.client.ServerDelegation;
import org.sbop.cli.client.ServerOptions;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.options.ClusterOptions;
import org.sbop.cli.options.DesignOptions;
import org.sbop.cli.options.NumberConverters;
import org.sbop.cli.options.OutputOptions;
import org.sbop.cli.options.PlanOptions;
import org.sbop.cli.options.RandomnessOptions;
import org.sbop.cli.options.ScenarioOptions;
import org.sbop.cli.options.SearchOptions;
import org.sbop.cli.options.SimulatorOptions;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import org.sbop.cli.session.WatchedRun;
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
public final class OptimizeCommand implements Subcommand {
    @Mixin
    SearchOptions search = new SearchOptions();

    @Option(
            names = "--stability",
            paramLabel = "VALUE",
            order = 42,
            converter = NumberConverters.Decimal.class,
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
    RandomnessOptions chance = new RandomnessOptions();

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
                .stability(stability);
        search.applyTo(request);
        plan.applyTo(request, inputs);
        simulator.applyTo(request, inputs);
        chance.applyTo(request);
        output.check(inputs);

        Result result = server.given()
                ? new ServerDelegation(server, Objects.requireNonNull(command), true, document, session)
                        .run(request.build())
                : WatchedRun.watch(() -> session.planner().optimize(request.build()), session);
        return status(output.deliver(result, session), result.search(), result.notes(), session);
    }

    private int run(Document document, DesignScenario study, Inputs inputs, Session session)
            throws IOException, InterruptedException {
        DesignRequest request = plan.request(study, inputs).with(chance.applyTo(search.settings(study)));
        output.check(inputs);
        DesignResult result = server.given()
                ? new ServerDelegation(server, Objects.requireNonNull(command), true, document, session).run(request)
                : WatchedRun.watch(() -> session.designer().optimize(request), session);
        return status(output.deliver(result, session), result.search(), result.notes(), session);
    }

    private int status(int delivered, @Nullable Search course, List<String> notes, Session session) {
        if (course == null || course.stop() != Search.Stop.FAILED) {
            return delivered;
        }
        session.console().tell("sbop: The search failed. The result is the best plan found until then.");
        if (output.json) {
            notes.forEach(session.console()::tell);
        }
        return ExitStatus.FAILED;
    }
}
