/** The Formats service: it picks the format for a file and passes its tables to the one reader. */
package org.sbop.formats;
