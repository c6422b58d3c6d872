/** What a run gave, as totals and as a schedule. */
package org.sbop.engine.outcome;
