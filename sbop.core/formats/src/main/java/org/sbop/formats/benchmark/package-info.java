/** PSPLIB, MMLIB, MISTA and Patterson files as the tables of a hall. */
package org.sbop.formats.benchmark;
