package org.sbop.engine.support;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.PluginException;

/** Calls users' code, and names it when it fails. */
public final class PluginCalls {
    private PluginCalls() {}

    public static PluginException failure(String kind, Named<?> plugin, Object subject, Throwable cause) {
        return new PluginException(
                "The " + kind + " '" + plugin.name() + "' failed on " + subject + ": " + cause, cause);
    }

    public static PluginException notANumber(String kind, Named<?> plugin, Object subject) {
        return new PluginException("The " + kind + " '" + plugin.name() + "' returned NaN for " + subject + ".", null);
    }

    /** For calls outside the inner loop. */
    public static <T> double key(String kind, Named<T> plugin, Object subject, ToDoubleFunction<T> call) {
        double key;
        try {
            key = call.applyAsDouble(plugin.service());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError cause) {
            throw failure(kind, plugin, subject, cause);
        }
        if (Double.isNaN(key)) {
            throw notANumber(kind, plugin, subject);
        }
        return key;
    }

    public static <T> boolean isDynamic(String kind, Named<T> plugin, Predicate<T> question) {
        return key(kind, plugin, "the question whether it is dynamic", service -> question.test(service) ? 1 : 0) > 0;
    }
}
