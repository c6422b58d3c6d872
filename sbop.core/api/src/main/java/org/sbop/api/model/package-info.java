/** Scenarios: the hall, its products and its orders. */
@Export
@Version("1.1.0")
package org.sbop.api.model;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
