/** What members say to each other, and its form as bytes. */
package org.sbop.cluster.wire;
