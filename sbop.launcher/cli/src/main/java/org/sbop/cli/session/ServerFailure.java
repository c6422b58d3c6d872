package org.sbop.cli.session;

/** A server could not be reached, or could not do what was asked. The message is for the user. */
public final class ServerFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean passing;

    /** @param passing whether a restart of the server would explain it */
    public ServerFailure(String message, boolean passing) {
        super(message);
        this.passing = passing;
    }

    public boolean passing() {
        return passing;
    }
}
