/** Cells to parsed rows, with a file's own headers, units and ways of writing. */
package org.sbop.formats.table;
