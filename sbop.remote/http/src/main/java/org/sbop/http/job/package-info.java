/** A request for a hall or a study, and its answer. */
package org.sbop.http.job;
