/** Keeping scenarios, runs and results. */
@Export
@Version("1.0.0")
package org.sbop.api.store;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
