package org.sbop.engine.crew;

import java.util.Comparator;

/**
 * A run of named units that can fill one need of a demand in the same way.
 *
 * @param qualification the row that gives them the skill at this level, or -1 if their resource lists it
 */
public record Source(int need, int from, int to, double level, boolean subcontractor, int qualification, double key) {
    static final Comparator<Source> PREFERENCE = (left, right) -> left.subcontractor != right.subcontractor
            ? Boolean.compare(left.subcontractor, right.subcontractor)
            : Double.compare(left.key, right.key);

    Source part(int first, int last, double newKey) {
        return new Source(need, first, last, level, subcontractor, qualification, newKey);
    }
}
