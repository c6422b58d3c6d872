/** The components that start the HTTP service, wire it and keep its tokens. */
package org.sbop.http;
