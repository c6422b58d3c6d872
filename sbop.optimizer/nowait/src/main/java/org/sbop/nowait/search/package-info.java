/** What all searches share: the best timetable, its bounds, and where to start. */
package org.sbop.nowait.search;
