package org.sbop.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Document;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.result.Verifier;
import org.sbop.cli.files.ExportTarget;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.options.DesignOptions;
import org.sbop.cli.options.OutputOptions;
import org.sbop.cli.options.PointOption;
import org.sbop.cli.options.ScenarioOptions;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write a stored result as a workbook, CSV, calendars, Project XML or SQL tables.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "The result is verified first. For that of a replanning, give the same --previous and --now.",
            "",
            "Example:",
            "  sbop export hall.yaml best.json plan.xlsx team.ics/"
        })
public final class ExportCommand implements Subcommand {
    @Spec
    @Nullable
    CommandSpec command;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Parameters(index = "1", paramLabel = "RESULT", description = "The result, as --json or --output gives it.")
    Path result = Path.of("");

    @Parameters(index = "2..*", arity = "1..*", paramLabel = "TO", description = OutputOptions.FORMS)
    List<String> names = new ArrayList<>();

    @Mixin
    PointOption point = new PointOption();

    @Override
    public int run(Session session) throws IOException {
        Inputs inputs = new Inputs(session);
        Document document = scenario.read(inputs);
        DesignScenario study = document.study();
        if (study != null) {
            DesignOptions.refuseThoseForHalls(Objects.requireNonNull(command), study);
            DesignResult stored = point.pick(inputs.result(study, result), result);
            return export(session.designer().verify(stored), target -> target.write(stored), inputs);
        }
        Scenario planned = session.planner()
                .prepare(scenario.request(Objects.requireNonNull(document.hall()), inputs)
                        .build());
        Result stored = point.pick(inputs.result(planned, result), result);
        List<String> problems =
                session.services().get(Verifier.class).verify(planned, stored.schedule(), stored.figures());
        scenario.hintAtReplanning(stored, problems, session.console());
        return export(problems, target -> target.write(stored), inputs);
    }

    private int export(List<String> problems, Consumer<ExportTarget> writing, Inputs inputs) {
        Session session = inputs.session();
        if (!problems.isEmpty()) {
            VerifyCommand.verdict(result, problems).forEach(session.console()::tell);
            return ExitStatus.FAILED;
        }
        List<ExportTarget> targets = names.stream()
                .map(name -> new ExportTarget("TO", name, session))
                .toList();
        List<Path> taken = new ArrayList<>(inputs.files());
        targets.forEach(target -> target.check(inputs.isStudy(), taken));
        session.interruption().finishOnSignal();
        return OutputOptions.export(targets, writing, session.console());
    }
}
