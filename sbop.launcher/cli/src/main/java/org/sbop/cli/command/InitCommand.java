package org.sbop.cli.command;

import java.io.IOException;
import java.util.List;
import org.sbop.api.io.Formats;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.cli.files.ScenarioTarget;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a filled-in scenario to start from, with notes on its columns.",
        sortOptions = false)
public final class InitCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A .xlsx, .yaml, .json or .zip file, or a folder for CSV files that ends in /.")
    String file = "";

    @Option(names = "--kind", paramLabel = "KIND", description = "The kind of a study. Default: hall.")
    String kind = Schema.HALL;

    @Option(names = "--force", description = "Replace what is there.")
    boolean force;

    @Override
    public int run(Session session) throws IOException {
        Formats formats = session.formats();
        ScenarioTarget target = new ScenarioTarget(file, formats);
        if (!force && target.isTaken()) {
            throw new BadInputException(
                    file, "This exists already.", "Choose another name, or replace it with --force.");
        }
        target.write(List.of(), (name, out) -> formats.writeTemplate(kind, name, out));
        session.console().print(List.of("Wrote " + file + ". Put in your own rows, and check it with sbop validate."));
        return ExitStatus.DONE;
    }
}
