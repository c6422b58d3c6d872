package org.sbop.cli.session;

/** Decides what Ctrl-C and SIGTERM do: by default they end the process at once. Thread-safe. */
public final class Interruption {
    private volatile boolean worthFinishing;
    private volatile boolean signalled;

    /** From now on the command has a plan to lose, so a signal lets it finish. */
    public void finishOnSignal() {
        worthFinishing = true;
    }

    /** Passes a signal on, and tells whether the command is going to finish. */
    public boolean signal() {
        signalled = true;
        return worthFinishing;
    }

    public boolean signalled() {
        return signalled;
    }
}
