/** The member that shares its searches and replications with workers. */
package org.sbop.cluster.coordinator;
