package org.sbop.cli.session;

import java.io.IOException;
import org.sbop.api.model.BadInputException;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.store.StoreException;

/** Turns whatever a command throws into a message and an exit status. */
public final class Failures {
    private static final int DEEPEST_CAUSE = 20;

    private Failures() {}

    public static int report(Throwable failure, Console console) {
        if (System.getenv("SBOP_DEBUG") != null) {
            failure.printStackTrace();
        }
        if (failure instanceof BadInputException bad) {
            bad.faults().forEach(fault -> console.tell(fault.toString()));
            return ExitStatus.BAD_INPUT;
        }
        // A reader such as head has seen enough; there is nothing to say.
        if (!(failure instanceof IOException && "Broken pipe".equals(failure.getMessage()))) {
            console.tell("sbop: " + describe(failure));
        }
        return ExitStatus.FAILED;
    }

    private static String describe(Throwable failure) {
        if (root(failure) instanceof OutOfMemoryError) {
            return "Out of memory, at a limit of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Raise it, as in JAVA_OPTS=-Xmx8g, or use fewer --threads.";
        }
        if (failure instanceof NoScheduleException
                || failure instanceof PluginException
                || failure instanceof ServerFailure
                || failure instanceof StoreException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof IOException) {
            return "The output could not be written: " + failure.getMessage();
        }
        return "Internal error: " + failure + " (set SBOP_DEBUG=1 for the details)";
    }

    public static Throwable root(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; depth < DEEPEST_CAUSE && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        return root;
    }
}
