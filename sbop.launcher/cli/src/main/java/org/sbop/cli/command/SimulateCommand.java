package org.sbop.cli.command;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Document;
import org.sbop.api.run.Request;
import org.sbop.cli.client.ServerDelegation;
import org.sbop.cli.client.ServerOptions;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.options.ClusterOptions;
import org.sbop.cli.options.DesignOptions;
import org.sbop.cli.options.OutputOptions;
import org.sbop.cli.options.PlanOptions;
import org.sbop.cli.options.RandomnessOptions;
import org.sbop.cli.options.ScenarioOptions;
import org.sbop.cli.options.SearchOptions;
import org.sbop.cli.options.SimulatorOptions;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Run a scenario once with a dispatch rule, or replay a stored plan or line design.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "The options of a search are for a line design without --plan, which is searched for first.",
            "",
            "Examples:",
            "  sbop simulate hall.yaml --rule EDD,SPT --report report.html",
            "  sbop simulate hall.yaml --plan best.json --replications 500"
        })
public final class SimulateCommand implements Subcommand {
    @Spec
    @Nullable
    CommandSpec command;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    SearchOptions search = new SearchOptions();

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
        Inputs inputs = new Inputs(session);
        Document document = scenario.read(inputs);
        if (!server.given()) {
            cluster.open(session);
        }
        if (document.study() != null) {
            DesignOptions.refuseThoseForHalls(Objects.requireNonNull(command), document.study());
            return run(document, document.study(), inputs, session);
        }
        refuseSearch("Simulating a hall searches for nothing.", "Leave it out, or use sbop optimize.");
        Request.Builder request = scenario.request(Objects.requireNonNull(document.hall()), inputs);
        plan.applyTo(request, inputs);
        simulator.applyTo(request, inputs);
        chance.applyTo(request);
        output.check(inputs);
        return output.deliver(
                server.given()
                        ? new ServerDelegation(server, Objects.requireNonNull(command), false, document, session)
                                .run(request.build())
                        : session.planner().simulate(request.build()),
                session);
    }

    private int run(Document document, DesignScenario study, Inputs inputs, Session session)
            throws IOException, InterruptedException {
        DesignRequest request = plan.request(study, inputs).with(chance.applyTo(search.settings(study)));
        output.check(inputs);
        if (request.design() == null) {
            session.console().tell("There is no --plan, so a design is searched for first.");
        } else {
            refuseSearch("With --plan, nothing is searched for.", "Leave one of them out.");
        }
        return output.deliver(
                server.given()
                        ? new ServerDelegation(server, Objects.requireNonNull(command), false, document, session)
                                .run(request)
                        : session.designer().simulate(request),
                session);
    }

    private void refuseSearch(String problem, String remedy) {
        DesignOptions.refuse(Objects.requireNonNull(command), SearchOptions.NAMES, problem, remedy);
    }
}
