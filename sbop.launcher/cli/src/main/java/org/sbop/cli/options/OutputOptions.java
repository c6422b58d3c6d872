package org.sbop.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignResult;
import org.sbop.api.io.Reporter;
import org.sbop.api.result.Result;
import org.sbop.cli.files.ExportTarget;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.files.OutputFile;
import org.sbop.cli.session.Console;
import org.sbop.cli.session.Content;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Failures;
import org.sbop.cli.session.Session;
import org.sbop.cli.text.DesignSummary;
import org.sbop.cli.text.Summary;
import picocli.CommandLine.Option;

/** Where a result goes. */
public final class OutputOptions {
    public static final String FORMS =
            "By its ending: .xlsx a workbook; .csv the activities; / or .zip all tables as CSV;"
                    + " .ics/ or .ics.zip a calendar for each person; .xml Microsoft Project. Or a JDBC URL.";

    @Option(names = "--json", order = 60, description = "Print the result as JSON, in place of the summary.")
    public boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.json",
            order = 61,
            description = "Write the result to this file.")
    @Nullable
    Path output;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 62,
            description = "Write a page with Gantt charts, load and cost. It needs no network.")
    @Nullable
    Path report;

    @Option(
            names = "--export",
            paramLabel = "FILE",
            order = 63,
            description = "Write the result for other programs; repeatable. " + FORMS)
    List<String> exports = new ArrayList<>();

    @Option(
            names = "--no-write-back",
            order = 64,
            description = "Do not add the result to the database that the scenario came from.")
    boolean noWriteBack;

    private List<ExportTarget> targets = List.of();

    /** Refuses now what would otherwise fail after a long run. */
    public void check(Inputs inputs) {
        List<Path> taken = new ArrayList<>(inputs.files());
        if (output != null) {
            new OutputFile("--output", output).check(taken);
            taken.add(output);
        }
        if (report != null) {
            new OutputFile("--report", report).check(taken);
            taken.add(report);
        }
        targets = Stream.concat(inputs.database().filter(url -> !noWriteBack).stream(), exports.stream())
                .distinct()
                .map(name -> new ExportTarget("--export", name, inputs.session()))
                .toList();
        targets.forEach(target -> target.check(inputs.isStudy(), taken));
    }

    /** Delivers the result everywhere that it can, even if one place fails, and returns the exit status. */
    public int deliver(Result result, Session session) throws IOException {
        return deliver(
                out -> session.formats().writeResult(result, out),
                out -> session.services().get(Reporter.class).write(result, out),
                () -> new Summary(result).lines(),
                target -> target.write(result),
                session);
    }

    public int deliver(DesignResult result, Session session) throws IOException {
        return deliver(
                out -> session.formats().writeResult(result, out),
                out -> session.services().get(Reporter.class).write(result, out),
                () -> DesignSummary.lines(result, session.designer().present(result)),
                target -> target.write(result),
                session);
    }

    private int deliver(
            Content data, Content page, Supplier<List<String>> summary, Consumer<ExportTarget> writing, Session session)
            throws IOException {
        session.interruption().finishOnSignal();
        int saved = write("--output", output, data, session.console());
        int reported = write("--report", report, page, session.console());
        int exported = export(targets, writing, session.console());
        if (json) {
            session.console().printData(data);
        } else {
            session.console().print(summary.get());
        }
        return Math.max(exported, Math.max(saved, reported));
    }

    /** Goes on after a failure, and returns the exit status. */
    public static int export(List<ExportTarget> targets, Consumer<ExportTarget> writing, Console console) {
        int status = ExitStatus.DONE;
        for (ExportTarget target : targets) {
            try {
                writing.accept(target);
            } catch (RuntimeException | OutOfMemoryError e) {
                status = Math.max(status, Failures.report(e, console));
            }
        }
        return status;
    }

    private static int write(String option, @Nullable Path file, Content content, Console console) {
        try {
            if (file != null) {
                new OutputFile(option, file).write(content);
                console.tell("Wrote " + file);
            }
            return ExitStatus.DONE;
        } catch (RuntimeException | OutOfMemoryError e) {
            return Failures.report(e, console);
        }
    }
}
