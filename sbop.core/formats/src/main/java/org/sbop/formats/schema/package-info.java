/** The tables and columns that each kind of scenario has. */
package org.sbop.formats.schema;
