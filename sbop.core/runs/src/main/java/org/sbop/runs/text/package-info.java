/** Amounts, days and names as a planner writes them. */
package org.sbop.runs.text;
