/** The CP-SAT model of any line. */
package org.sbop.nowait.exact;
