/** Running the HTTP service. */
@Export
@Version("1.0.0")
package org.sbop.api.server;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
