package org.sbop.cli.command;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "help", description = "Show a command's help.")
public final class HelpCommand implements Subcommand {
    private final CommandLine top;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to describe.")
    @Nullable
    String name;

    public HelpCommand(CommandLine top) {
        this.top = top;
    }

    public static List<String> usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().toList();
    }

    @Override
    public int run(Session session) throws IOException {
        CommandLine command = name == null ? top : top.getSubcommands().get(name);
        if (command == null) {
            throw new BadInputException(
                    "help",
                    "There is no command '" + name + "'.",
                    "Choose from " + String.join(", ", top.getSubcommands().keySet()) + ".");
        }
        session.console().print(usage(command));
        return ExitStatus.DONE;
    }
}
