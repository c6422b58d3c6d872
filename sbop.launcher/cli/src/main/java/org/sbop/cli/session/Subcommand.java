package org.sbop.cli.session;

import java.io.IOException;

/** One of {@code sbop}'s commands, with its options filled in. */
public interface Subcommand {
    /** Does the work, and returns the {@link ExitStatus}. */
    int run(Session session) throws IOException, InterruptedException;
}
