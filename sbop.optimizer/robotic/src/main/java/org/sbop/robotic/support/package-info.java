/** Small helpers that know nothing of lines. */
package org.sbop.robotic.support;
