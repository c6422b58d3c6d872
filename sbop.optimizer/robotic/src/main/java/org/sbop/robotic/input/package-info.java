/** Reads a line from tables or from a line balancing benchmark. */
package org.sbop.robotic.input;
