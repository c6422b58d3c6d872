/** Random durations and breakdowns, and replications under them. */
package org.sbop.analysis.risk;
