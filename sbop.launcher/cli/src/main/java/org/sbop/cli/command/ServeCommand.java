package org.sbop.cli.command;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.api.server.Server;
import org.sbop.api.server.Tokens;
import org.sbop.api.store.StoreException;
import org.sbop.cli.options.ClusterOptions;
import org.sbop.cli.options.NumberConverters;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Start the web page and the HTTP service. Ctrl-C stops them; runs go on after the next start.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "The data, the token and the settings (server.properties) are in SBOP_HOME, by default ~/.sbop."})
public final class ServeCommand implements Subcommand {
    private static final int HIGHEST_PORT = 65_535;
    private static final long MILLIS_PER_TICK = 100;

    @Option(
            names = "--port",
            paramLabel = "N",
            order = 1,
            converter = NumberConverters.Whole.class,
            description = "The port; 0 picks a free one. Default: 8080.")
    @Nullable
    Long port;

    @Option(names = "--json", order = 60, description = "Print the address as JSON.")
    boolean json;

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    @Override
    public int run(Session session) throws IOException, InterruptedException {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw new BadInputException("--port", "There is no port " + port + ".", "Give 0 to " + HIGHEST_PORT + ".");
        }
        Server server = session.services().get(Server.class);
        cluster.open(session, 0);
        session.interruption().finishOnSignal();
        URI address;
        try {
            address = server.start(port == null ? null : port.intValue());
        } catch (StoreException e) {
            throw new BadInputException("sbop", String.valueOf(e.getMessage()), "");
        }
        try {
            announce(address, session);
            while (!session.interruption().signalled()) {
                Thread.sleep(MILLIS_PER_TICK);
            }
        } finally {
            server.stop();
        }
        return ExitStatus.DONE;
    }

    private void announce(URI address, Session session) throws IOException {
        if (json) {
            session.printJson(Map.of("url", address.toString()));
        } else if (Boolean.getBoolean("sbop.terminal.out")) {
            String code = session.services().get(Tokens.class).loginCode();
            session.console().print(List.of("SBOP is ready at " + address + "#code=" + code));
            session.console().tell("This link signs you in once. Elsewhere, enter the token that sbop token prints.");
        } else {
            // The output may be a log, which must not open the server to its readers.
            session.console().print(List.of("SBOP is ready at " + address));
            session.console().tell("Sign in with the token that sbop token prints.");
        }
    }
}
