/** Which units there are, when they are on duty, and what is booked when. */
package org.sbop.engine.calendar;
