package org.sbop.api.design;

import org.osgi.annotation.versioning.ConsumerType;
import org.sbop.api.model.Schema;

/**
 * One kind of design problem. Register it as a service whose property {@code name} is its kind, and scenarios of that
 * kind work in every format, on the command line, over HTTP and in reports. Thread-safe.
 */
@ConsumerType
public interface Study {
    /** Its tables. The settings {@code variation}, {@code mtbf} and {@code mttr} are added for every study. */
    Schema schema();

    /**
     * Gives the tables their meaning. It is called only once every value fits its column and no required one is
     * missing. Whatever else is wrong, or makes every design impossible, it rejects on the input.
     */
    DesignProblem read(Input input);
}
