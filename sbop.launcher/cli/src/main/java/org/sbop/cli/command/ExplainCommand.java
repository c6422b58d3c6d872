package org.sbop.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.Result;
import org.sbop.api.result.Verifier;
import org.sbop.api.run.Request;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.options.PlanOptions;
import org.sbop.cli.options.ScenarioOptions;
import org.sbop.cli.options.SimulatorOptions;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import org.sbop.cli.text.Explanations;
import org.sbop.cli.text.ScenarioWording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Show the chain of activities that set an order's end, and what each waited for.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  sbop explain hall.yaml --rule EDD",
            "  sbop explain hall.yaml best.json --order G-1"
        })
public final class ExplainCommand implements Subcommand {
    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RESULT",
            description = "A stored result to explain. Without one, the scenario is simulated.")
    @Nullable
    Path result;

    @Option(
            names = "--order",
            paramLabel = "ID",
            order = 1,
            description =
                    "The order to explain; repeat it for several. Default: the late ones, or else the one that ends last.")
    List<String> orders = new ArrayList<>();

    @Option(names = "--json", order = 60, description = "Print the explanations as JSON.")
    boolean json;

    @Mixin
    PlanOptions plan = new PlanOptions();

    @Mixin
    SimulatorOptions simulator = new SimulatorOptions();

    @Override
    public int run(Session session) throws IOException {
        if (result != null && (plan.given() || simulator.given())) {
            throw new BadInputException(
                    result.toString(),
                    "A stored result is explained as it stands, so the options of a simulation do not apply.",
                    "Leave out either the result or those options.");
        }
        Inputs inputs = new Inputs(session);
        Request.Builder request = scenario.request(inputs);
        if (result == null) {
            plan.applyTo(request, inputs);
            simulator.applyTo(request, inputs);
            Result simulated = session.planner().simulate(request.build());
            return explain(simulated.scenario(), simulated.schedule(), session);
        }
        Scenario planned = session.planner().prepare(request.build());
        Result stored = plan.point.pick(inputs.result(planned, result), result);
        List<String> problems =
                session.services().get(Verifier.class).verify(planned, stored.schedule(), stored.figures());
        if (!problems.isEmpty()) {
            VerifyCommand.verdict(result, problems).forEach(session.console()::tell);
            return ExitStatus.FAILED;
        }
        return explain(planned, stored.schedule(), session);
    }

    private int explain(Scenario planned, Schedule schedule, Session session) throws IOException {
        List<String> chosen = orders.isEmpty() ? lateOrLast(planned, schedule) : orders;
        List<Explanation> explanations =
                session.services().get(Explainer.class).explain(new Network(planned), schedule, chosen);
        Explanations shown = new Explanations(new ScenarioWording(planned), explanations);
        if (json) {
            session.printJson(shown.json());
        } else {
            session.console().print(shown.lines());
        }
        return ExitStatus.DONE;
    }

    private static List<String> lateOrLast(Scenario scenario, Schedule schedule) {
        Map<String, Integer> ends = new LinkedHashMap<>();
        schedule.entries().forEach(entry -> ends.merge(entry.task().order(), entry.end(), Math::max));
        List<String> late = scenario.orders().stream()
                .filter(order ->
                        ends.getOrDefault(order.id(), 0) > order.dates().due())
                .map(Order::id)
                .toList();
        return !late.isEmpty()
                ? late
                : ends.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).stream()
                        .toList();
    }
}
