package org.sbop.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands, options and files in bash and zsh.",
        footer = {"", "Example, for ~/.bashrc or ~/.zshrc:", "  source <(sbop completion)"})
final class CompletionCommand implements Subcommand {
    private final CommandLine top;

    CompletionCommand(CommandLine top) {
        this.top = top;
    }

    @Override
    public int run(Session session) throws IOException {
        session.console().printData(out -> out.write(AutoComplete.bash("sbop", top)));
        return ExitStatus.DONE;
    }
}
