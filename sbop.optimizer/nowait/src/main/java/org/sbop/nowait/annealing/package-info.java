/** Simulated annealing over order, routes and feeders, for any line. */
package org.sbop.nowait.annealing;
