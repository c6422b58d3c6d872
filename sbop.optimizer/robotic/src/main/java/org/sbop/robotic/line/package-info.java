/** A line with its stations, models and breaks, and what a design decides about it. */
package org.sbop.robotic.line;
