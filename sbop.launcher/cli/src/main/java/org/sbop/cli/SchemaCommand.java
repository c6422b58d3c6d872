package org.sbop.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the JSON Schema, with which editors complete YAML and JSON scenarios.")
final class SchemaCommand implements Subcommand {
    @Override
    public int run(Session session) throws IOException {
        session.console().printData(session.formats()::writeJsonSchema);
        return ExitStatus.DONE;
    }
}
