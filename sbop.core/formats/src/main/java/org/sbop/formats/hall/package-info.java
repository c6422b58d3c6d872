/** A hall's parsed tables to a valid scenario, through one reader for each table. */
package org.sbop.formats.hall;
