/** Cells, words and spelling, and the faults that are found in them. */
package org.sbop.formats.text;
