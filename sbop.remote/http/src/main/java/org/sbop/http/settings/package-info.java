/** The server's settings file, address and limits. */
package org.sbop.http.settings;
