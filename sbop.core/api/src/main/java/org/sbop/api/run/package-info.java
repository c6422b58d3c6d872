/** Starting runs, and writing optimizers. */
@Export
@Version("1.1.0")
package org.sbop.api.run;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
