/** This process as a locked-down Hazelcast member, and its peers. */
package org.sbop.cluster.member;
