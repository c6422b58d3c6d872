/** A line, its routes and its timetables. */
package org.sbop.nowait.line;
