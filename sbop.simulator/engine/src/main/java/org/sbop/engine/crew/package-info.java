/** Finding a crew for a piece of work. */
package org.sbop.engine.crew;
