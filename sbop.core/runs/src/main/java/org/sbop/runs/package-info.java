/** The planner and the designer, as plain classes and as services. */
package org.sbop.runs;
