/** Runs from the queue to their end, with their progress, checkpoints and metrics. */
package org.sbop.http.queue;
