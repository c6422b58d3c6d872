package org.sbop.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Document;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.result.Verifier;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.options.DesignOptions;
import org.sbop.cli.options.PointOption;
import org.sbop.cli.options.ScenarioOptions;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import org.sbop.cli.text.JsonObject;
import org.sbop.cli.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Check that a stored result can be worked, and that its KPIs and cost are right.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "For the result of a replanning, give the same --previous and --now."})
public final class VerifyCommand implements Subcommand {
    @Spec
    @Nullable
    CommandSpec command;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Parameters(index = "1", paramLabel = "RESULT", description = "The result, as --json or --output gives it.")
    Path result = Path.of("");

    @Mixin
    PointOption point = new PointOption();

    @Option(names = "--json", order = 60, description = "Print the verdict as JSON.")
    boolean json;

    @Override
    public int run(Session session) throws IOException {
        Inputs inputs = new Inputs(session);
        Document document = scenario.read(inputs);
        List<String> problems = document.study() == null
                ? problems(Objects.requireNonNull(document.hall()), inputs, session)
                : problems(document.study(), inputs, session);
        if (json) {
            session.printJson(new JsonObject()
                    .with("sbop", 1)
                    .with("valid", problems.isEmpty())
                    .with("problems", problems)
                    .map());
        } else {
            session.console().print(verdict(result, problems));
        }
        return problems.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private List<String> problems(Scenario hall, Inputs inputs, Session session) {
        Scenario planned =
                session.planner().prepare(scenario.request(hall, inputs).build());
        Result stored = point.pick(inputs.result(planned, result), result);
        Verifier verifier = session.services().get(Verifier.class);
        List<String> problems = new ArrayList<>(verifier.verify(planned, stored.schedule(), stored.figures()));
        for (int index = 0; index < stored.front().size(); index++) {
            Result own = stored.front().get(index).result();
            for (String problem : verifier.verify(planned, own.schedule(), own.figures())) {
                problems.add("Point " + (index + 1) + ": " + problem);
            }
        }
        scenario.hintAtReplanning(stored, problems, session.console());
        return problems;
    }

    private List<String> problems(DesignScenario study, Inputs inputs, Session session) {
        DesignOptions.refuseThoseForHalls(Objects.requireNonNull(command), study);
        DesignResult stored = inputs.result(study, result);
        return session.designer().verify(point.pick(stored, result));
    }

    static List<String> verdict(Path result, List<String> problems) {
        if (problems.isEmpty()) {
            return List.of(result + " is valid: it can be worked, and its figures are right.");
        }
        return Stream.concat(
                        Stream.of(result + " is not valid. It has " + Text.count(problems.size(), "problem", "problems")
                                + ":"),
                        problems.stream().map(problem -> "  " + problem))
                .toList();
    }
}
