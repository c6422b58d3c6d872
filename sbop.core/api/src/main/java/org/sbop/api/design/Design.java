package org.sbop.api.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One answer to a {@link DesignProblem}, as plain data, so that it can be stored, sent and verified.
 *
 * @param kpis finite figures by name, in lower case with underscores
 * @param content all that was decided, with the names that the scenario uses
 */
public record Design(Map<String, Double> kpis, Data content) {
    public Design {
        kpis = Collections.unmodifiableMap(new LinkedHashMap<>(kpis));
    }
}
