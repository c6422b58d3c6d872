/** Stores and shows a design, and puts it to work in the simulator. */
package org.sbop.robotic.output;
