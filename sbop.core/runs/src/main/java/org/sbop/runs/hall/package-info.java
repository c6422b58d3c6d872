/** Simulating and optimizing a hall, and the cooperation between strategies. */
package org.sbop.runs.hall;
