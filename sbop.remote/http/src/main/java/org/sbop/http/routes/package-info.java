/** The routes of the API, and the servlet that serves them. */
package org.sbop.http.routes;
