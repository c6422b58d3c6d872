package org.sbop.engine.tasks;

import java.util.Map;
import org.sbop.api.model.Crew;

/**
 * The renewable units that a mode asks for. Modes that ask for the same share one instance, and so one queue.
 *
 * @param order the order whose own resources are meant, or -1 if it needs none of those
 * @param fixed the units that a pin, or work under way, puts in the crew
 */
public record Needs(Map<String, Integer> bySkill, int order, Crew fixed) {
    static final Needs NOTHING = new Needs(Map.of(), -1, Crew.NOBODY);

    public int units() {
        int units = 0;
        for (int count : bySkill.values()) {
            units += count;
        }
        return units;
    }
}
