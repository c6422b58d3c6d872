/** Shows a design, and puts it to work in the simulator. */
package org.sbop.nowait.output;
