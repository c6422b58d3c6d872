package org.sbop.cli.command;

import java.io.IOException;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the JSON Schema, with which editors complete YAML and JSON scenarios.")
public final class SchemaCommand implements Subcommand {
    @Override
    public int run(Session session) throws IOException {
        session.console().printData(session.formats()::writeJsonSchema);
        return ExitStatus.DONE;
    }
}
