/** Small data structures for the inner loops, and guarded calls into plug-ins. */
package org.sbop.engine.support;
