package org.sbop.api.store;

import org.jspecify.annotations.Nullable;

/** The store cannot do what was asked, and nothing that it had acknowledged is lost. The message has a remedy. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why. */
    public enum Reason {
        /** Another process has the folder. */
        IN_USE,
        /** The disk has no room. Calls work again once it has. */
        FULL,
        /** A newer SBOP wrote the database. */
        TOO_NEW,
        /** Anything else. */
        FAILED
    }

    private final Reason reason;

    /** With a message for the user, which names the remedy. */
    public StoreException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** What kind of failure it is. */
    public Reason reason() {
        return reason;
    }
}
