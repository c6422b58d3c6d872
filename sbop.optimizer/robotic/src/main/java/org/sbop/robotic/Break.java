package org.sbop.robotic;

import java.time.OffsetDateTime;

/**
 * One real break, in which tools may be changed.
 *
 * @param shiftStart tells the shift from its namesakes on other days
 * @param workBefore the working seconds since the last break, or since the plan began
 * @param workAfter the working seconds until the next break
 * @param slots how many tools can be changed in it
 */
record Break(
        OffsetDateTime from,
        OffsetDateTime to,
        String shift,
        OffsetDateTime shiftStart,
        long workBefore,
        long workAfter,
        int slots) {}
