/** Reading and writing single values: numbers, dates, durations and lists. */
package org.sbop.formats.value;
