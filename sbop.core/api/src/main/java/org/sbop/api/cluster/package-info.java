/** Searching and replicating across machines. */
@Export
@Version("1.0.0")
package org.sbop.api.cluster;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
