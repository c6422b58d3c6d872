/** Calls, access, the table of routes and event streams. */
package org.sbop.http.protocol;
