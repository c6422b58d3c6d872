/** The times and crews of one run, and the boards that they are booked on. */
package org.sbop.engine.booking;
