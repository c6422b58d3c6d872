/** Searching for a line design, and simulating it. */
package org.sbop.runs.design;
