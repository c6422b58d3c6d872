package org.sbop.api.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A design at work, as steps on stations. A step starts once it is released, all that it comes after have ended and its
 * station has a free machine; of several that wait, the first in the list goes first.
 *
 * @param machines by station, how many it has
 * @param measures what to compare with the design
 */
public record Trial(Map<String, Integer> machines, List<Step> steps, List<Measure> measures) {
    /**
     * One piece of work, a transport, a stop, or with no time just a point that others wait for.
     *
     * @param station whose machine it takes, or none. Only these machines break down.
     * @param release the earliest start, in seconds
     * @param after the positions of other steps in the list
     * @param varies whether its time varies in replications
     */
    public record Step(@Nullable String station, double seconds, double release, List<Integer> after, boolean varies) {
        public Step {
            after = List.copyOf(after);
        }
    }

    /** When the steps ran, in seconds, by their positions. */
    public interface Times {
        /** When it began. */
        double start(int step);

        /** When it ended. */
        double end(int step);
    }

    /**
     * An output of the line.
     *
     * @param name in lower case with underscores
     */
    public record Measure(String name, double designed, ToDoubleFunction<Times> simulated) {}

    public Trial {
        machines = Collections.unmodifiableMap(new LinkedHashMap<>(machines));
        steps = List.copyOf(steps);
        measures = List.copyOf(measures);
    }
}
