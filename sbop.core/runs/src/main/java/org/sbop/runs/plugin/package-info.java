/** The services and plug-ins that runs draw on, and guards around their failures. */
package org.sbop.runs.plugin;
