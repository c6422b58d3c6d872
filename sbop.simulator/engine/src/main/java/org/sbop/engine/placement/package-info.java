/** Placement: each task of a list in turn gets its earliest time. */
package org.sbop.engine.placement;
