/** Parsed tables as a study sees them. */
package org.sbop.formats.study;
