/** Results, and the services that price, verify and explain them. */
@Export
@Version("1.1.0")
package org.sbop.api.result;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
