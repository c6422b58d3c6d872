/** Opening a project file safely with MPXJ. */
package org.sbop.project.file;
