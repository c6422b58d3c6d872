/** A project's tasks, links, calendars and resources as the tables of a scenario. */
package org.sbop.project.conversion;
