/** What every search has: a budget, bounds, threads, events and a supervisor. */
package org.sbop.runs.effort;
