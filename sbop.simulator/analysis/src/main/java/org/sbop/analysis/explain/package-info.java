/** What each activity waited for, and the chains that this gives. */
package org.sbop.analysis.explain;
