/** Turns slack into slower modes and later starts. The balance bundle embeds this package too. */
package org.sbop.slack.distribution;
