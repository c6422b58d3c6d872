package org.sbop.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sbop.cli.benchmark.BenchmarkCommand;
import org.sbop.cli.command.BackupCommand;
import org.sbop.cli.command.CompareDatesCommand;
import org.sbop.cli.command.CompareRulesCommand;
import org.sbop.cli.command.CompletionCommand;
import org.sbop.cli.command.ConvertCommand;
import org.sbop.cli.command.ExplainCommand;
import org.sbop.cli.command.ExportCommand;
import org.sbop.cli.command.HelpCommand;
import org.sbop.cli.command.InitCommand;
import org.sbop.cli.command.OptimizeCommand;
import org.sbop.cli.command.RestoreCommand;
import org.sbop.cli.command.RulesCommand;
import org.sbop.cli.command.SchemaCommand;
import org.sbop.cli.command.ServeCommand;
import org.sbop.cli.command.SimulateCommand;
import org.sbop.cli.command.TokenCommand;
import org.sbop.cli.command.ValidateCommand;
import org.sbop.cli.command.VerifyCommand;
import org.sbop.cli.command.WorkerCommand;
import org.sbop.cli.session.Console;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Failures;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments and runs the command that they name. */
@Command(
        name = "sbop",
        description = "Simulates and optimizes the plans of assembly halls.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Try:  sbop optimize examples/hall.yaml --report report.html",
            "Each command has its own --help.",
            "",
            "Exit status: 0 done; 1 a failed verification, no feasible schedule or a failed plug-in; 2 bad input or usage."
        })
final class Cli {
    private final Session session;
    private final String version;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            order = 99,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean showVersion;

    Cli(Session session, String version) {
        this.session = session;
        this.version = version;
    }

    int run(List<String> arguments) {
        try {
            return execute(parser(arguments).parseArgs(arguments.toArray(String[]::new)));
        } catch (ParameterException e) {
            return refuse(e);
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            return Failures.report(e, session.console());
        }
    }

    private CommandLine parser(List<String> arguments) {
        Map<String, Subcommand> commands = new LinkedHashMap<>();
        commands.put("simulate", new SimulateCommand());
        commands.put("optimize", new OptimizeCommand());
        commands.put("verify", new VerifyCommand());
        commands.put("export", new ExportCommand());
        commands.put("explain", new ExplainCommand());
        commands.put("compare-rules", new CompareRulesCommand());
        commands.put("compare-dates", new CompareDatesCommand());
        commands.put("benchmark", new BenchmarkCommand());
        commands.put("init", new InitCommand());
        commands.put("validate", new ValidateCommand());
        commands.put("convert", new ConvertCommand());
        commands.put("schema", new SchemaCommand());
        commands.put("rules", new RulesCommand());
        commands.put("worker", new WorkerCommand());
        commands.put("serve", new ServeCommand());
        commands.put("token", new TokenCommand());
        commands.put("backup", new BackupCommand());
        commands.put("restore", new RestoreCommand());
        // Reading a command's annotations takes time, so only the one that is asked for is added.
        boolean known = !arguments.isEmpty() && commands.containsKey(arguments.get(0));
        if (known) {
            commands.keySet().retainAll(Set.of(arguments.get(0)));
        }
        CommandLine parser = new CommandLine(this);
        commands.forEach(parser::addSubcommand);
        if (!known) {
            parser.addSubcommand(new CompletionCommand(parser)).addSubcommand(new HelpCommand(parser));
        }
        return parser.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(24);
    }

    private int execute(ParseResult parsed) throws IOException, InterruptedException {
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandLine command = last.commandSpec().commandLine();
        if (showVersion) {
            session.console().print(List.of("SBOP " + version));
            return ExitStatus.DONE;
        }
        if (help) {
            session.console().print(HelpCommand.usage(command));
            return ExitStatus.DONE;
        }
        if (command.getCommand() instanceof Subcommand subcommand) {
            return subcommand.run(session);
        }
        HelpCommand.usage(command).forEach(session.console()::tell);
        return ExitStatus.BAD_INPUT;
    }

    private int refuse(ParameterException fault) {
        Console console = session.console();
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        console.tell(command + ": " + fault.getMessage());
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            console.tell("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
        }
        console.tell("See " + command + " --help.");
        return ExitStatus.BAD_INPUT;
    }
}
