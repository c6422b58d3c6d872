/** The readers of who is there and when: shifts, resources, absences and qualifications. */
package org.sbop.formats.hall.resource;
