package org.sbop.cli.session;

/** How the process ends. */
public final class ExitStatus {
    public static final int DONE = 0;
    /** A failed verification, no feasible schedule, a failed plug-in, or a fault of SBOP's own. */
    public static final int FAILED = 1;

    public static final int BAD_INPUT = 2;

    private ExitStatus() {}
}
