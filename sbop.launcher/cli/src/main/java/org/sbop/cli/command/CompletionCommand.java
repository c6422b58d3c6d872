package org.sbop.cli.command;

import java.io.IOException;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands, options and files in bash and zsh.",
        footer = {"", "Example, for ~/.bashrc or ~/.zshrc:", "  source <(sbop completion)"})
public final class CompletionCommand implements Subcommand {
    private final CommandLine top;

    public CompletionCommand(CommandLine top) {
        this.top = top;
    }

    @Override
    public int run(Session session) throws IOException {
        session.console().printData(out -> out.write(AutoComplete.bash("sbop", top)));
        return ExitStatus.DONE;
    }
}
