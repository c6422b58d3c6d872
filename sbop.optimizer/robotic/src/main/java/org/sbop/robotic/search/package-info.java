/** The best layout so far, and the heuristics that improve it. */
package org.sbop.robotic.search;
