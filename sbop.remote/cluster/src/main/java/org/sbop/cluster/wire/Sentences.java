package org.sbop.cluster.wire;

import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;

/** Wording that notes and logs share. */
public final class Sentences {
    private static final int LONGEST = 400;

    private Sentences() {}

    /** Another member's words, on one line and of a length that a note can hold. */
    public static String brief(@Nullable String text) {
        String line = String.valueOf(text).replaceAll("[\\p{Cc}\\s]+", " ").strip();
        return line.length() > LONGEST ? line.substring(0, LONGEST) + "…" : line;
    }

    /** Why a worker cannot do a job. The remedies of faults are for the user of a command, who has done no wrong. */
    public static String reason(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            return brief(bad.faults().stream().map(Fault::problem).collect(Collectors.joining(" ")))
                    + " Give the worker the same bundles as the coordinator.";
        }
        boolean worded = failure instanceof PluginException
                || failure instanceof NoScheduleException
                || failure instanceof IllegalArgumentException;
        return brief(worded ? failure.getMessage() : failure.toString());
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
