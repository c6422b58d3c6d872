/** Reads a line from tables or from a flow shop benchmark. */
package org.sbop.nowait.input;
