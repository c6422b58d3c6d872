package org.sbop.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Document;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.session.Console;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario, and how far its work has come. */
public final class ScenarioOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "The scenario: YAML, JSON, a workbook, a CSV folder, a Project, Primavera or benchmark file, or a JDBC URL.")
    String file = "";

    @Option(
            names = "--previous",
            paramLabel = "RESULT",
            order = 40,
            description = "Replan: the result that is being worked to. What it has before --now is kept.")
    public @Nullable Path previous;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            order = 41,
            description = "The time now, such as '2027-03-02 10:00'. Nothing new starts before it.")
    @Nullable
    String now;

    public Document read(Inputs inputs) {
        return inputs.document(file);
    }

    /** For commands that take only halls. */
    public Request.Builder request(Inputs inputs) {
        return request(inputs.scenario(file), inputs);
    }

    public Request.Builder request(Scenario scenario, Inputs inputs) {
        Request.Builder request = Request.of(scenario);
        if (previous != null) {
            request.previous(inputs.result(scenario, previous).schedule());
        }
        if (now != null) {
            request.now(inputs.formats().parseTime(scenario, now, "--now"));
        }
        return request;
    }

    /** A replanning keeps a past that may break the scenario's rules, so it verifies only with that past. */
    public void hintAtReplanning(Result stored, List<String> problems, Console console) {
        if (!problems.isEmpty() && stored.moves() != null && previous == null) {
            console.tell("This result is from a replanning. Give the same --previous and --now as that run had.");
        }
    }
}
