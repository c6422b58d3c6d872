/** What every layer of the server uses: JSON, problem documents and the other bundles' services. */
package org.sbop.http.support;
