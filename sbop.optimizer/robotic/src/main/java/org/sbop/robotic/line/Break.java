package org.sbop.robotic.line;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;

/**
 * One real break, in which tools may be changed.
 *
 * @param shiftStart tells the shift from its namesakes on other days
 * @param workBefore the working seconds since the last break, or since the plan began
 * @param workAfter the working seconds until the next break
 * @param slots how many tools can be changed in it
 */
public record Break(
        OffsetDateTime from,
        OffsetDateTime to,
        String shift,
        OffsetDateTime shiftStart,
        long workBefore,
        long workAfter,
        int slots) {

    /** A moment as designs hold it. */
    public static String stamp(OffsetDateTime moment) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(moment);
    }
}
