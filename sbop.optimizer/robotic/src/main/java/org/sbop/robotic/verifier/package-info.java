/** Checks a design from the line alone, with nothing of the search. */
package org.sbop.robotic.verifier;
