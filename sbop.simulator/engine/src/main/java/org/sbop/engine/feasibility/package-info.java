/** What can be told without simulating: obstacles, earliest ends and the repair of plans. */
package org.sbop.engine.feasibility;
