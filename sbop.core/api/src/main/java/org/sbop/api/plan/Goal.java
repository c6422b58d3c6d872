package org.sbop.api.plan;

import org.osgi.annotation.versioning.ConsumerType;

/** An objective bound to a network. It is called from several threads at once, in the inner loop. */
@ConsumerType
public interface Goal {

    /** What the value depends on; it tells a search which moves can pay. */
    enum Basis {
        /** Only the last end, and earlier is never worse. */
        MAKESPAN,
        /** Only the ends of orders, items and activities, and earlier is never worse. */
        ENDS,
        /** Also who works when, and in which mode. */
        COST,
        /** Anything; later may be better. */
        OTHER
    }

    /** The value of a complete outcome; lower is better. */
    double value(Outcome outcome);

    /** Above 0 if due dates come first: what each of {@link Levels#hoursLate()} adds to the {@link #value}. */
    default double latenessWeight() {
        return 0;
    }

    /** The parts of the {@link #value}. A goal with a {@link #latenessWeight()} overrides this. */
    default Levels levels(Outcome outcome) {
        return new Levels(0, value(outcome));
    }

    /** Decides between equal values; lower is better. */
    default double tieBreak(Outcome outcome) {
        return 0;
    }

    /** A value that no schedule goes below if its orders end at these times or later, whatever its workforce. */
    default double bound(int[] orderEnds) {
        return Double.NEGATIVE_INFINITY;
    }

    /** What the value depends on. The default claims nothing. */
    default Basis basis() {
        return Basis.OTHER;
    }
}
