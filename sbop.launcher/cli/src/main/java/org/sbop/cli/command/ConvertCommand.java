package org.sbop.cli.command;

import java.io.IOException;
import java.util.List;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.cli.files.Databases;
import org.sbop.cli.files.Inputs;
import org.sbop.cli.files.ScenarioTarget;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a scenario in another form.",
        sortOptions = false,
        footer = {"", "Every value is kept. Comments, formulas, formatting and extra columns are not."})
public final class ConvertCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FROM", description = "The scenario, in any form that SBOP reads.")
    String from = "";

    @Parameters(
            index = "1",
            paramLabel = "TO",
            description = "A .yaml, .json, .xlsx or .zip file, a folder for CSV files that ends in /, or a JDBC URL.")
    String to = "";

    @Override
    public int run(Session session) throws IOException {
        Inputs inputs = new Inputs(session);
        Document document = inputs.document(from);
        String shown = to;
        if (Databases.isUrl(to)) {
            Databases databases = new Databases(session);
            databases.write(to, document);
            shown = databases.shown(to);
        } else {
            Formats formats = session.formats();
            ScenarioTarget target = new ScenarioTarget(to, formats);
            target.requireNoForeignTables();
            target.write(inputs.files(), (name, out) -> formats.write(document, name, out));
        }
        session.console().print(List.of("Wrote " + shown + "."));
        return ExitStatus.DONE;
    }
}
