/** How the islands of one search trade their best plans. */
package org.sbop.cluster.exchange;
