/** A request made ready: checked, moved to the time now, and with plans to start from. */
package org.sbop.runs.request;
