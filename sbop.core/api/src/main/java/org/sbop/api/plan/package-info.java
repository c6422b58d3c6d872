/** Plans, the simulator that turns them into schedules, and the objectives that judge them. */
@Export
@Version("1.1.0")
package org.sbop.api.plan;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
