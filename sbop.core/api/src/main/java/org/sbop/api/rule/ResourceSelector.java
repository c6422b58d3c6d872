package org.sbop.api.rule;

import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Resource;

/**
 * Chooses among the free units that could fill a need. Whatever it says, internal units come before subcontractors, and
 * a crew is found whenever one exists. Register one as a service with the property {@code name}; it keeps no state.
 */
@ConsumerType
public interface ResourceSelector {
    /** How the key is worked out, in one line. */
    String formula();

    /** The unit with the lowest key is taken first. Never NaN. */
    double key(Offer offer);

    /** A static selector is asked once for each unit and skill, and may not call what {@link Offer} marks as dynamic. */
    default boolean dynamic() {
        return false;
    }

    /** One unit, offered for one need. Valid only during the call that received it. */
    @ProviderType
    interface Offer {
        /** The group that the unit belongs to. */
        Resource resource();

        /** The need that it would fill. */
        String skill();

        /** The unit's level in that skill, above 0 and at most 1. */
        double level();

        /** Dynamic: the unit's price per hour in the shift that it is on. */
        double rateNow();

        /** Dynamic: the seconds until it goes off duty or is booked, up to a week. */
        int availableFor();

        /** Dynamic: the seconds of work given to it so far. */
        long worked();

        /** Dynamic: the seconds that it has been on duty so far. */
        long onDuty();

        /**
         * Dynamic: the seconds of work about to ask for its skills, each skill's work shared among the units that have
         * it. That is the ready tasks and the successors of running ones; in placement, the next tasks of the list.
         */
        double neededSoon();
    }
}
