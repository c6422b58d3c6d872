package org.sbop.staffing;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.run.Run;

/** Reads the request's parameters, and refuses values that make no sense. */
public final class StrategySettings {
    private StrategySettings() {}

    /** One of the options, of which the first is the default. */
    public static String oneOf(Map<String, String> parameters, String key, String... options) {
        String value = parameters.getOrDefault(key, options[0]).strip();
        return Stream.of(options)
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--set " + key, "The value is '" + value + "'.", "Give " + String.join(" or ", options) + "."));
    }

    public static int count(Map<String, String> parameters, String key, int otherwise) {
        String value = parameters.getOrDefault(key, Integer.toString(otherwise)).strip();
        if (!value.matches("[1-9][0-9]{0,5}")) {
            throw new BadInputException("--set " + key, "The value is '" + value + "'.", "Give a whole number from 1.");
        }
        return Integer.parseInt(value);
    }

    /** Refuses a setting that the strategy does not know, unless it is only helping another. */
    public static void requireKnown(Run run, String strategy, String... keys) {
        for (String key : new TreeSet<>(run.parameters().keySet())) {
            if (!run.consulted() && !List.of(keys).contains(key.replaceFirst(":.*", ""))) {
                throw new BadInputException(
                        "--set " + key,
                        "The strategy '" + strategy + "' has no setting '" + key + "'.",
                        "It has: " + String.join(", ", keys) + ".");
            }
        }
    }

    /** Refuses any objective but the strategy's own. */
    public static void requireObjective(Run run, String strategy, String objective, String remedy) {
        if (!run.objective().equalsIgnoreCase(objective)) {
            throw new BadInputException(
                    "--objective",
                    "The strategy '" + strategy + "' cannot minimize '" + run.objective() + "', only '" + objective
                            + "'.",
                    remedy);
        }
    }
}
