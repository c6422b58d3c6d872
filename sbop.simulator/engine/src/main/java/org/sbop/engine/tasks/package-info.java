/** A network's tasks in flat arrays, and a plan's decisions about them. */
package org.sbop.engine.tasks;
