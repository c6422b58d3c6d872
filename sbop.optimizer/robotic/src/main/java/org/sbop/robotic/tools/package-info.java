/** Decides when tools are changed, and prices a layout with those changes. */
package org.sbop.robotic.tools;
