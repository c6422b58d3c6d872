/** The cluster as a service. */
package org.sbop.cluster;
