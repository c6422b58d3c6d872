package org.sbop.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.sbop.api.store.Store;
import org.sbop.cli.client.ServerOptions;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import org.sbop.cli.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Replace the server's scenarios, runs and results by a backup. Stop the server first.",
        footer = {"", "Example:", "  sbop restore sbop-backup.zip"})
public final class RestoreCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE.zip", description = "What sbop backup wrote.")
    Path file = Path.of("");

    @Override
    public int run(Session session) {
        Path folder = ServerOptions.home().resolve("store");
        boolean hadData = Files.exists(folder.resolve("db"));
        Store store = session.services().get(Store.class);
        store.restore(file);
        session.console()
                .tell("Restored " + Text.count(store.scenarios(null, null, 0, 0).total(), "scenario", "scenarios")
                        + " and "
                        + Text.count(store.runs(null, Set.of(), 0, 0).total(), "run", "runs") + "."
                        + (hadData ? " The database that they replace is in " + folder.resolve("replaced") + "." : ""));
        return ExitStatus.DONE;
    }
}
