/** Balances one model on equal stations, which gives bounds and suggestions. */
package org.sbop.robotic.balancing;
