/** Dispatching: time advances, and rules pick among the ready tasks. */
package org.sbop.engine.dispatch;
