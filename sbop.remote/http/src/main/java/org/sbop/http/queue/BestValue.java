package org.sbop.http.queue;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Search;
import org.sbop.http.support.Json;

/**
 * What a search's best plan or design is worth.
 *
 * @param levels null unless the objective puts due dates first
 */
record BestValue(double value, @Nullable Levels levels) {
    private static final double ROUNDING = 1e-9;

    /** Less than a second, and more than a result's four decimals lose. */
    private static final double ROUNDING_OF_HOURS = 2e-4;

    static BestValue of(Search search) {
        return new BestValue(search.value(), search.levels());
    }

    /** @param levels as {@link #json} wrote them, if at all */
    static BestValue stored(double value, @Nullable Object levels) {
        if (levels instanceof Map<?, ?> parts && parts.get("hours_late") instanceof Number hours) {
            double objective = parts.get("objective") instanceof Number known ? known.doubleValue() : Double.NaN;
            return new BestValue(value, new Levels(hours.doubleValue(), objective));
        }
        return new BestValue(value, null);
    }

    static @Nullable Map<String, Object> json(@Nullable Levels levels) {
        return levels == null ? null : Json.object("hours_late", levels.hoursLate(), "objective", levels.objective());
    }

    boolean worseThan(BestValue other, boolean maximized) {
        if (levels == null || other.levels == null) {
            return maximized ? exceeds(-value, -other.value) : exceeds(value, other.value);
        }
        double later = levels.hoursLate() - other.levels.hoursLate();
        return Math.abs(later) > ROUNDING_OF_HOURS ? later > 0 : exceeds(levels.objective(), other.levels.objective());
    }

    private static boolean exceeds(double one, double other) {
        return one - other > ROUNDING * Math.max(1, Math.abs(other));
    }
}
