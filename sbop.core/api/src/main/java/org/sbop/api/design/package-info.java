/** Studies that design a line, where a scenario of a hall schedules one. */
@Export
@Version("1.0.0")
package org.sbop.api.design;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
