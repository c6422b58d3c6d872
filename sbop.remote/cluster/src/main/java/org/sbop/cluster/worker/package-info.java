/** The member that searches and replicates for a coordinator. */
package org.sbop.cluster.worker;
