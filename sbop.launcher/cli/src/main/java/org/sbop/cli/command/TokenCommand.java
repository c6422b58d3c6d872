package org.sbop.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.api.server.Tokens;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "token",
        description =
                "Print the server's token, or manage tokens that may only read. A running server follows at once.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  curl -H \"Authorization: Bearer $(sbop token)\" http://127.0.0.1:8080/api/runs",
            "  sbop token --read-only dashboard"
        })
public final class TokenCommand implements Subcommand {
    @Option(
            names = "--read-only",
            paramLabel = "NAME",
            order = 1,
            description = "Make a token that may only read, and print it. It cannot be shown again.")
    @Nullable
    String reader;

    @Option(names = "--list", order = 2, description = "List the names of the read-only tokens.")
    boolean list;

    @Option(names = "--revoke", paramLabel = "NAME", order = 3, description = "Withdraw a read-only token.")
    @Nullable
    String revoked;

    @Option(names = "--renew", order = 4, description = "Replace the full token, and print the new one.")
    boolean renew;

    @Option(names = "--json", order = 60, description = "Print the answer as JSON.")
    boolean json;

    @Override
    public int run(Session session) throws IOException {
        if (Stream.of(reader != null, list, revoked != null, renew)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInputException(
                    "sbop token", "--read-only, --list, --revoke and --renew exclude each other.", "Give one.");
        }
        Tokens tokens = session.services().get(Tokens.class);
        if (revoked != null) {
            tokens.revokeReader(revoked);
            print(Map.of("revoked", revoked), List.of("The token " + revoked + " no longer works."), session);
        } else if (list) {
            List<String> names = tokens.readers();
            print(names, names, session);
        } else {
            String token = reader != null ? tokens.addReader(reader) : renew ? tokens.renew() : tokens.full();
            print(Map.of("token", token), List.of(token), session);
        }
        return ExitStatus.DONE;
    }

    private void print(Object data, List<String> lines, Session session) throws IOException {
        if (json) {
            session.printJson(data);
        } else {
            session.console().print(lines);
        }
    }
}
