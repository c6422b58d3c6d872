/** The robotic line study as the platform sees it, and one run of a strategy. */
package org.sbop.robotic;
