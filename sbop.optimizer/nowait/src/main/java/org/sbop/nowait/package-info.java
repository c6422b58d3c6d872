/** The no-wait study as the platform sees it, and the choice of a search. */
package org.sbop.nowait;
