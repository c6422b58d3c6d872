/** Branch and bound over cycle times and station loads. */
package org.sbop.robotic.exact;
