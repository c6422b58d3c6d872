/** Turns a sequence of products into times. */
package org.sbop.nowait.placement;
