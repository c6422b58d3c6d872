/** The strategies that use CP-SAT. */
package org.sbop.exact;
