package org.sbop.cli;

/** A server could not be reached, or could not do what was asked. The message is for the user. */
final class ServerFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean passing;

    /** @param passing whether a restart of the server would explain it */
    ServerFailure(String message, boolean passing) {
        super(message);
        this.passing = passing;
    }

    boolean passing() {
        return passing;
    }
}
