package org.sbop.api.run;

/** The input is sound, but no schedule that can be worked was found. */
public final class NoScheduleException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** With a message for the user, which names the cause where it is known. */
    public NoScheduleException(String message) {
        super(message);
    }
}
